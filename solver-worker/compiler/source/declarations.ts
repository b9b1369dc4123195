import type { SourceFile } from '../../run.ts';
import { childOf, findAll, itemsOf, nameOf, type Node, textOf } from './syntax.ts';

/** As much of a type as it takes to reach the decision variables inside a value. */
export type Shape =
  | { readonly kind: 'parameter' | 'scalar' | 'optional' | 'set' }
  | { readonly kind: 'array'; readonly dimensions: number; readonly element: Shape }
  | { readonly kind: 'record'; readonly fields: readonly Named[] };

export interface Named {
  /** As written. */
  readonly name: string;
  readonly shape: Shape;
}

export interface SourceDeclaration extends Named {
  readonly item: Node;
}

const PARAMETER: Shape = { kind: 'parameter' };
/** Aliases may refer to each other in a circle. */
const MAX_NESTING = 20;

/** The type that each of the model's own names for types stands for. */
export function findAliases(models: readonly SourceFile[]): Map<string, Node> {
  const aliases = itemsOf(models).filter(({ kind }) => kind === 'Alias');
  return new Map(aliases.map(({ children }) => [nameOf(children[0]), children.at(-1) as Node]));
}

/** The name that a type ends in, as `var Digit` does. */
export function domainName(type: Node): string {
  const [domain] = childOf(type, 'Domain')?.children ?? [];
  return domain?.kind === 'Name' ? nameOf(domain) : '';
}

/** The top-level declarations of variables. */
export function findDeclarations(models: readonly SourceFile[]): SourceDeclaration[] {
  const aliases = findAliases(models);

  function shapeOf(type: Node, isInVariable: boolean, depth: number): Shape {
    if (depth++ > MAX_NESTING) return PARAMETER;
    const isVariable = isInVariable || childOf(type, 'var') !== undefined;
    const wrapper = childOf(type, 'opt', 'SetOf');
    if (wrapper && isVariable) return { kind: wrapper.kind === 'opt' ? 'optional' : 'set' };
    const alias = aliases.get(domainName(type));
    if (alias) return shapeOf(alias, isVariable, depth);
    const array = childOf(type, 'ArrayType');
    if (array) {
      const element = shapeOf(array.children.at(-1) as Node, isVariable, depth);
      const dimensions = childOf(array, 'Indices')?.children.length ?? 1;
      return element === PARAMETER ? element : { kind: 'array', dimensions, element };
    }
    if (type.kind !== 'JoinedType' && !childOf(type, 'TupleType', 'RecordType'))
      return isVariable ? { kind: 'scalar' } : PARAMETER;
    const fields = fieldsOf(type, isInVariable, depth)
      .map(({ name, shape }, i) => ({ name: name || String(i + 1), shape }))
      .filter(({ shape }) => shape !== PARAMETER);
    return fields.length > 0 ? { kind: 'record', fields } : PARAMETER;
  }

  /** Those of a tuple have no names. */
  function fieldsOf(type: Node, isInVariable: boolean, depth: number): Named[] {
    if (depth++ > MAX_NESTING) return [];
    const isVariable = isInVariable || childOf(type, 'var') !== undefined;
    const parts = type.kind === 'JoinedType' ? type.children : aliases.get(domainName(type));
    if (parts) return [parts].flat().flatMap((part) => fieldsOf(part, isVariable, depth));
    return (childOf(type, 'TupleType', 'RecordType')?.children ?? []).map((field) =>
      field.kind === 'Declaration'
        ? declared(field, isVariable, depth)
        : { name: '', shape: shapeOf(field, isVariable, depth) },
    );
  }

  function declared({ children: [type, name] }: Node, isVariable: boolean, depth: number): Named {
    return { name: textOf(name), shape: shapeOf(type, isVariable, depth) };
  }

  return itemsOf(models)
    .filter(({ kind }) => kind === 'Declaration')
    .map((item) => ({ ...declared(item, false, 0), item }))
    .filter(({ shape }) => shape !== PARAMETER);
}

/** Whether any type, even of a local name or a parameter, is that of a set or optional variable. */
export function declaresSetsOrOptions(models: readonly SourceFile[]): boolean {
  const aliases = findAliases(models);
  const hasSetOrOption = (type: Node, depth: number): boolean => {
    if (childOf(type, 'opt', 'SetOf')) return true;
    if (depth > MAX_NESTING) return false;
    const compounds = type.children.filter(({ kind }) => kind !== 'Domain');
    const inner = [aliases.get(domainName(type)) ?? [], compounds].flat();
    return inner.some((part) => hasSetOrOption(part, depth + 1));
  };
  const types = findAll(itemsOf(models), 'Type');
  return types.some((type) => childOf(type, 'var') && hasSetOrOption(type, 0));
}

/** The enum that each top-level set belongs to. An enum belongs to itself. */
export function findEnumSets(models: readonly SourceFile[]): Map<string, string> {
  const items = itemsOf(models);
  const enums = new Map<string, string>();
  for (const { kind, children } of items) {
    if (kind === 'Enum') enums.set(nameOf(children[0]), textOf(children[0]));
  }
  for (const { kind, children } of items) {
    const [type, name] = children;
    const isSet = kind === 'Declaration' && childOf(type, 'SetOf') && !childOf(type, 'var', 'opt');
    const owner = isSet && enums.get(domainName(type));
    if (owner) enums.set(nameOf(name), owner);
  }
  return enums;
}
