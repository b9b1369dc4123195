import fc from 'fast-check';
import {
  type ArgumentSketch,
  integerSet,
  listOf,
  term,
  type TermSketch,
} from '../audit/generators.ts';
import type { Argument, Term } from '../audit/instance.ts';
import type { Range } from '../engine/ranges.ts';
import { isList } from '../flatzinc/model.ts';
import { generatedCalls } from './generated-calls.ts';
import { shapesOf } from './parameters.ts';
import type { UserCode, UserConstraint } from './user-code.ts';

type Type = Reify.ParameterType;

export interface CallSize {
  /** Of an array or, if there is a matrix, of its list of rows. */
  readonly lengths: Range;
  readonly holes: boolean;
}

export const SMALL: CallSize = { lengths: [0, 4], holes: true };

/** A long array is sampled: about so many of its elements are variables, and the rest are fixed. */
const OPEN_ELEMENTS = 6;
const WIDEST_DOMAIN = 16;

const isArray = (type: Type): boolean => /[^\]]\[\]$/.test(type);
const isMatrix = (type: Type): boolean => type.endsWith('[][]');

function minLengthOf({ parameters, examples }: UserConstraint): number {
  return examples?.minLength ?? (Object.values(parameters).some(isMatrix) ? 1 : 0);
}

/** The calls of a user's constraint that the audit tries. */
export function userCalls(
  code: UserCode,
  constraint: UserConstraint,
  size: CallSize,
): fc.Arbitrary<readonly ArgumentSketch[]> {
  const { examples = {} } = constraint;
  const longest = Math.min(size.lengths[1], examples.maxLength ?? Infinity);
  if (examples.generate !== undefined) return generatedCalls(code, constraint, longest);
  const min = examples.min ?? Math.min(-1, (examples.max ?? Infinity) - 4);
  const usual: Range = [min, examples.max ?? Math.max(3, min + 4)];
  if (size === SMALL) return callsWith(constraint, size, usual, usual);
  // A scalar is often a sum, a count or an index, and then has to grow with the arrays.
  const isBounded = examples.min !== undefined || examples.max !== undefined;
  const wide: Range = isBounded ? usual : [-size.lengths[1], 2 * size.lengths[1]];
  return fc.oneof(
    callsWith(constraint, size, usual, usual),
    callsWith(constraint, size, usual, wide),
    callsWith(constraint, size, wide, wide),
  );
}

function callsWith(
  constraint: UserConstraint,
  size: CallSize,
  elements: Range,
  scalars: Range,
): fc.Arbitrary<ArgumentSketch[]> {
  const { parameters, examples = {} } = constraint;
  const types = Object.values(parameters);
  const lengthsOf = ({ lengths }: CallSize): { minLength: number; maxLength: number } => {
    const least = minLengthOf(constraint);
    const maxLength = Math.max(least, Math.min(lengths[1], examples.maxLength ?? Infinity));
    return { minLength: Math.min(Math.max(least, lengths[0]), maxLength), maxLength };
  };
  const one = (type: Type, values: Range, most: number): fc.Arbitrary<TermSketch> => {
    const [min, max] = type.includes('bool') ? [0, 1] : values;
    if (!type.startsWith('var')) return fc.integer({ min, max });
    return term({ min, max, size: most, holes: size.holes });
  };
  const arraySize = types.some(isMatrix) ? SMALL : size;
  const arrays = lengthsOf(arraySize);

  const array = (type: Type): fc.Arbitrary<TermSketch[]> => {
    if (arraySize === SMALL || !type.startsWith('var'))
      return listOf(one(type, elements, 4), arrays);
    const fixed = one(type.includes('bool') ? 'bool' : 'int', elements, 1);
    const item = fc.oneof(
      { arbitrary: fixed, weight: Math.max(arrays.maxLength - OPEN_ELEMENTS, 0) },
      { arbitrary: one(type, elements, 4), weight: OPEN_ELEMENTS },
    );
    // Among many random constants, one nearly always decides a clause or a maximum.
    return fc
      .tuple(listOf(item, arrays), fc.option(fixed, { freq: 2 }))
      .map(([items, filler]) => items.map((x) => (typeof x === 'number' ? (filler ?? x) : x)));
  };
  const argument = (type: Type): fc.Arbitrary<ArgumentSketch | TermSketch[][]> => {
    if (type === 'set') return integerSet(...elements);
    if (isArray(type)) return array(type);
    if (!isMatrix(type)) return one(type, scalars, size === SMALL ? 4 : WIDEST_DOMAIN);
    const widest = { minLength: arrays.maxLength, maxLength: arrays.maxLength };
    return listOf(fc.array(one(type, elements, 4), widest), lengthsOf(size));
  };

  const drawn = fc.tuple(...types.map(argument));
  const needsWidth = types.some(isMatrix) && !types.some(isArray);
  const width = fc.integer({ min: arrays.minLength, max: arrays.maxLength });
  return needsWidth
    ? fc.tuple(drawn, width).map(([args, columns]) => arranged(constraint, args, columns))
    : drawn.map((args) => arranged(constraint, args, 0));
}

/** Cuts arrays to one length if they must have it, and matrices to the length of the first array. */
function arranged(
  { parameters, examples }: UserConstraint,
  args: readonly (ArgumentSketch | TermSketch[][])[],
  width: number,
): ArgumentSketch[] {
  const types = Object.values(parameters);
  const lengths = args.flatMap((arg, i) => (isArray(types[i]) ? [(arg as []).length] : []));
  const longest = examples?.sameLength ? Math.min(...lengths) : Infinity;
  const columns = Math.min(lengths.at(0) ?? width, longest);
  const shapes: number[] = [];
  const own = args.map((arg, i): ArgumentSketch => {
    if (isArray(types[i])) return (arg as TermSketch[]).slice(0, longest);
    if (!isMatrix(types[i])) return arg as ArgumentSketch;
    const rows = arg as TermSketch[][];
    shapes.push(rows.length, columns);
    return rows.flatMap((row) => row.slice(0, columns));
  });
  return [...own, ...shapes];
}

/** Whether arguments that were made smaller are still a call that the author expects. */
export function isWellFormed(
  constraint: UserConstraint,
  args: readonly Argument[],
  original: readonly Argument[],
): boolean {
  const lengthOf = (arg: Argument): number => (isList(arg) ? arg.length : 0);
  // Only a precondition tells which shorter calls a generator could have made.
  if (constraint.examples?.generate !== undefined && constraint.requires === undefined) {
    return args.every((arg, i) => lengthOf(arg) === lengthOf(original[i]));
  }
  const types = Object.values(constraint.parameters);
  const shapes = shapesOf(types, (position) => args[position] as number);
  const isGenerated = constraint.examples?.generate !== undefined;
  const least = isGenerated ? 0 : minLengthOf(constraint);
  const first = isGenerated ? -1 : types.findIndex(isArray);
  return types.every((type, i) => {
    const shape = shapes.get(i);
    if (shape === undefined) return !isArray(type) || lengthOf(args[i]) >= least;
    const { rows, columns } = shape;
    const fitsArray = first < 0 || columns === lengthOf(args[first]);
    return fitsArray && rows * columns === lengthOf(args[i]) && Math.min(rows, columns) >= least;
  });
}

/** The call without one row of a matrix, or without one column of all that are as wide. */
export function* smallerMatrices(
  types: readonly Type[],
  args: readonly Argument[],
): Generator<Argument[]> {
  const shapes = shapesOf(types, (position) => args[position] as number);
  for (const [position, { rows, columns, at }] of shapes) {
    for (let row = 0; row < rows; row++) {
      const cells = (args[position] as Term[]).toSpliced(row * columns, columns);
      yield args.with(position, cells).with(at, rows - 1);
    }
    for (let column = 0; column < columns; column++) {
      const narrower = args.map((arg, i) =>
        isList(arg) && (shapes.get(i)?.columns ?? arg.length) === columns
          ? arg.filter((_, cell) => cell % columns !== column)
          : arg,
      );
      for (const other of shapes.values()) {
        if (other.columns === columns) narrower[other.at + 1] = columns - 1;
      }
      yield narrower;
    }
  }
}
