import type { SourceFile } from '../../run.ts';
import { bracketed, itemsOf, split, textOf, type Code } from './code.ts';
import type { Piece } from './mask.ts';

/** As much of a type as it takes to reach the decision variables inside a value. */
export type Shape =
  | { readonly kind: 'parameter' | 'scalar' | 'optional' | 'set' }
  | { readonly kind: 'array'; readonly dimensions: number; readonly element: Shape }
  | { readonly kind: 'record'; readonly fields: readonly Named[] };

export interface Named {
  readonly name: string;
  readonly shape: Shape;
}

export interface SourceDeclaration extends Named, Piece {
  readonly file: SourceFile;
}

const NAME = String.raw`('[^'\n]*'|[\p{L}_][\p{L}\p{N}_]*)`;
const DECLARED_NAME = new RegExp(String.raw`^\s*${NAME}\s*(?:=|$)`, 'du');
const ALIAS = new RegExp(String.raw`^\s*type\s+${NAME}[^=]*=`, 'u');
const OTHER_ITEM =
  /^\s*(include|constraint|solve|output|predicate|function|test|annotation|enum|type)\b/;
const ENUM = /^\s*enum\s+(\w+)/;
const SUBSET = /^\s*(?:par\s+)?set\s+of\s+(\w+)\s*:\s*(\w+)/;
const MAX_NESTING = 20;

/** The top-level declarations of variables. It skims the text: the compiler is the judge of it. */
export function findDeclarations(models: readonly SourceFile[]): SourceDeclaration[] {
  const items = itemsOf(models);
  const aliases = new Map<string, Code>();
  for (const item of items) {
    const match = ALIAS.exec(textOf(item));
    if (match) aliases.set(match[1], { ...item, start: item.start + match[0].length });
  }

  function declaration(item: Code, isVariable: boolean, depth: number): SourceDeclaration[] {
    const [type, rest] = split(item, ':');
    const place = rest && DECLARED_NAME.exec(textOf(rest))?.indices?.[1];
    if (!place) return [];
    const [start, end] = place.map((offset) => rest.start + offset);
    const shape = shapeOf(type, isVariable, depth);
    const name = item.file.text.slice(start, end);
    return shape.kind === 'parameter' ? [] : [{ name, shape, file: item.file, start, end }];
  }

  function shapeOf(type: Code, isVariable: boolean, depth: number): Shape {
    const [prefix, word] = /^\s*(\w*)\s*/.exec(textOf(type)) ?? ['', ''];
    const rest = { ...type, start: type.start + prefix.length };
    const alias = aliases.get(textOf(type).trim());
    if (depth++ > MAX_NESTING) return { kind: 'parameter' };
    if (alias) return shapeOf(alias, isVariable, depth);
    if (word === 'var' || word === 'of') return shapeOf(rest, isVariable || word === 'var', depth);
    if (word === 'array' || word === 'list') {
      const indices = word === 'array' ? bracketed(rest) : null;
      const element = shapeOf(
        { ...rest, start: indices ? indices.end + 1 : rest.start },
        isVariable,
        depth,
      );
      if (element.kind === 'parameter') return element;
      return { kind: 'array', dimensions: indices ? split(indices, ',').length : 1, element };
    }
    if (word === 'record' || word === 'tuple') {
      const fields = split(bracketed(rest), ',').flatMap((field, i): Named[] =>
        word === 'record'
          ? declaration(field, isVariable, depth)
          : [{ name: String(i + 1), shape: shapeOf(field, isVariable, depth) }],
      );
      const held = fields.filter(({ shape }) => shape.kind !== 'parameter');
      return held.length > 0 ? { kind: 'record', fields: held } : { kind: 'parameter' };
    }
    if (!isVariable || textOf(type).trim() === '') return { kind: 'parameter' };
    return { kind: word === 'opt' ? 'optional' : word === 'set' ? 'set' : 'scalar' };
  }

  return items.flatMap((item) =>
    OTHER_ITEM.test(textOf(item)) ? [] : declaration(item, false, 0),
  );
}

/** The enum that each top-level set belongs to. An enum belongs to itself. */
export function findEnumSets(models: readonly SourceFile[]): Map<string, string> {
  const items = itemsOf(models).map(textOf);
  const enums = new Map<string, string>();
  for (const [, name] of items.map((item) => ENUM.exec(item) ?? [])) {
    if (name) enums.set(name, name);
  }
  for (const [, parent = '', name = ''] of items.map((item) => SUBSET.exec(item) ?? [])) {
    const owner = enums.get(parent);
    if (owner) enums.set(name, owner);
  }
  return enums;
}
