import type { Call } from '../constraints/call.ts';
import type { Var } from '../engine/domains.ts';
import { listed } from './user-variables.ts';

export type Arguments<V> = Reify.Arguments<Reify.Parameters, V>;

/** A matrix arrives row by row in one array. Its rows and columns follow the call's own arguments. */
export interface Shape {
  readonly rows: number;
  readonly columns: number;
  /** The position of `rows`. */
  readonly at: number;
}

/** By the position of each matrix. */
export function shapesOf(
  types: readonly Reify.ParameterType[],
  intAt: (position: number) => number,
): Map<number, Shape> {
  const shapes = new Map<number, Shape>();
  types.forEach((type, position) => {
    const at = types.length + 2 * shapes.size;
    if (type.endsWith('[][]'))
      shapes.set(position, { rows: intAt(at), columns: intAt(at + 1), at });
  });
  return shapes;
}

type Reading = (convert: (x: Var) => unknown) => unknown;

/** Reads the call once. The result names its arguments, with each variable turned into a `V`. */
export function readArguments(
  parameters: Reify.Parameters,
  call: Call,
): <V>(convert: (x: Var) => V) => Arguments<V> {
  const shapes = shapesOf(Object.values(parameters), (position) => call.int(position));
  const readings = Object.entries(parameters).map(
    ([name, type], position) => [name, read(call, position, type, shapes.get(position))] as const,
  );
  return <V>(convert: (x: Var) => V) =>
    Object.fromEntries(readings.map(([name, reading]) => [name, reading(convert)])) as Arguments<V>;
}

function read(call: Call, position: number, type: Reify.ParameterType, shape?: Shape): Reading {
  const constant =
    (value: unknown): Reading =>
    () =>
      value;
  const arranged = (items: unknown[]): unknown => {
    if (shape === undefined) return Object.freeze(items);
    const { rows, columns } = shape;
    if (rows * columns !== items.length) throw call.mismatch(position, `${rows} by ${columns}`);
    const row = (i: number): unknown => Object.freeze(items.slice(i * columns, (i + 1) * columns));
    return Object.freeze(Array.from({ length: rows }, (_, i) => row(i)));
  };
  switch (type) {
    case 'int':
      return constant(call.int(position));
    case 'bool':
      return constant(call.int(position) === 1);
    case 'set':
      return constant(new Set(listedSet(call, position)));
    case 'int[]':
    case 'int[][]':
      return constant(arranged(call.ints(position)));
    case 'bool[]':
      return constant(arranged(call.ints(position).map(Boolean)));
    case 'var':
    case 'var bool': {
      const x = call.variable(position);
      return (convert) => convert(x);
    }
    default: {
      const variables = call.variables(position);
      return (convert) => arranged(variables.map((x) => convert(x)));
    }
  }
}

function listedSet(call: Call, position: number): number[] {
  const ranges = call.set(position);
  try {
    return listed(ranges, 'The set');
  } catch {
    throw call.mismatch(position, 'a set of at most a million values');
  }
}
