import type { SourceFile } from '../../run.ts';
import type { CompileDiagnostic } from '../compiler.ts';
import { kindOf } from '../source/file-kinds.ts';
import { spanAt } from '../source/source-map.ts';
import { childOf, findAll, itemsOf, nameOf, type Node, textOf } from '../source/syntax.ts';

const NOT_AN_INTEGER = /^Cannot determine coercion from type (float|string) to type int$/;
const JSON_MEMBER = /"(\w+)"\s*:\s*(-?\d+[.eE][-+\d]+|"[^"\n]*")/g;

interface Given {
  readonly name: string;
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}

/** The compiler gives no place for `n = 3.0` or `n = "3"` where n is an integer, so we look for it. */
export function locateMistyped(
  diagnostic: CompileDiagnostic,
  files: readonly SourceFile[],
): CompileDiagnostic {
  if (diagnostic.span || !NOT_AN_INTEGER.test(diagnostic.message)) return diagnostic;
  const jsons = files.filter(({ name }) => kindOf(name) === 'json');
  const items = itemsOf(files.filter((file) => !jsons.includes(file)));
  const named = findAll(items, 'Declaration', 'Assignment');
  const nameIn = (node: Node): string => nameOf(childOf(node, 'Name') as Node);
  const integers = new Set(named.filter(declaresInteger).map(nameIn));
  const inModels = named.flatMap((node): Given[] => {
    const [value] = childOf(node, 'Value')?.children ?? [];
    return value && isFloatOrString(value) ? [{ ...value, name: nameIn(node) }] : [];
  });
  const given = [...inModels, ...jsons.flatMap(givenInJson)].find(({ name }) => integers.has(name));
  if (!given) return diagnostic;
  const { name, file, start, end } = given;
  const message = `${name} is an integer, so it cannot be ${file.text.slice(start, end)}. Write it without a point or quotes.`;
  return { ...diagnostic, message, span: spanAt(file, start, end) };
}

function declaresInteger({ children: [type] }: Node): boolean {
  const base = childOf(type, 'Primitive', 'Domain');
  if (base?.kind === 'Primitive') return textOf(base) === 'int';
  return childOf(base, 'Range')?.children.every((end) => !isFloatOrString(end)) ?? false;
}

function isFloatOrString(value: Node): boolean {
  if (value.kind === 'Unary') return isFloatOrString(value.children[0]);
  return value.kind === 'String' || (value.kind === 'Number' && /^\d+[.eE]/.test(textOf(value)));
}

function givenInJson(file: SourceFile): Given[] {
  return Array.from(file.text.matchAll(JSON_MEMBER), ({ 0: whole, 1: name, 2: value, index }) => {
    const end = index + whole.length;
    return { name, file, start: end - value.length, end };
  });
}
