/** What the editor's help needs to know of MiniZinc text, broken or not. */
import { splitOutsideBrackets, syntax, withoutComments } from '../../../solver-worker/api.ts';

export interface Declaration {
  readonly name: string;
  readonly kind: 'variable' | 'parameter' | 'function' | 'enum' | 'member';
  /** As written, without its value or body. */
  readonly signature: string;
}

const { childOf, findAll, syntaxOfText, textOf } = syntax;

function declaredBy(item: syntax.Node): Declaration[] {
  const name = childOf(item, 'Name');
  if (name === undefined) return [];
  const value = childOf(item, 'Value');
  const head = withoutComments(item.file).slice(item.start, value?.start ?? item.end);
  const signature = head.trim().replace(/\s+/g, ' ');
  const named = (node: syntax.Node, kind: Declaration['kind']): Declaration => ({
    name: textOf(node),
    kind,
    signature,
  });
  if (item.kind === 'Definition') return [named(name, 'function')];
  if (item.kind === 'Alias') return [named(name, 'enum')];
  if (item.kind === 'Enum') {
    const parts = (childOf(value, 'Concatenation') ?? value)?.children ?? [];
    const members = parts.flatMap(({ kind, children }) => (kind === 'Set' ? children : []));
    const names = members.filter(({ kind }) => kind === 'Name');
    return [named(name, 'enum'), ...names.map((member) => named(member, 'member'))];
  }
  if (item.kind !== 'Declaration') return [];
  const isVariable = findAll(item.children.slice(0, 1), 'var').length > 0;
  return [named(name, isVariable ? 'variable' : 'parameter')];
}

/** The names that the text declares at its top level. */
export function declarationsOf(text: string): Declaration[] {
  return syntaxOfText(text).top.flatMap(declaredBy);
}

/** The innermost call that is still open at the end of the text, and which argument it is at. */
export function openCallOf(text: string): { name: string; argument: number } | null {
  // A name that stands in for what is to come lands in the argument that is being typed.
  const { top } = syntaxOfText(`${text}\nnext`);
  const last = top.at(-1);
  const call = findAll(last ? [last] : [], 'Call', 'GeneratorCall').findLast(
    (node) => (childOf(node, 'Arguments')?.end ?? 0) > text.length,
  );
  const [name, list] = call?.children ?? [];
  if (!call || list?.kind !== 'Arguments') return null;
  const code = withoutComments(call.file);
  const closed = list.children.filter(({ end }, i, all) =>
    code.slice(end, all[i + 1]?.start).includes(','),
  );
  return { name: textOf(name), argument: closed.length };
}

export function parametersOf(signature: string): string[] {
  const list = /\((.*)\)/.exec(signature)?.[1] ?? '';
  const pieces = splitOutsideBrackets(list, { start: 0, end: list.length }, ',');
  return pieces.map(({ start, end }) => list.slice(start, end).trim());
}

/** The parameters without their types, such as `(x, y)`. */
export function shortParameters(signature: string): string {
  const names = parametersOf(signature).map((parameter) => parameter.replace(/.*:\s*/, ''));
  return `(${names.join(', ')})`;
}
