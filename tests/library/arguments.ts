/**
 * The arguments of a call, each of which can be written as MiniZinc and evaluated without it.
 * Numbers, Booleans, strings, sets and arrays stand for themselves, and `null` for an absent value.
 */

/** An absent value, among the integers that stand for values. */
const ABSENT = -99;

export class Variable {
  constructor(
    /** As `typeOf` spells it. */
    readonly type: string,
    readonly declaration: string,
    /** One integer for each value. */
    readonly codes: number[],
    readonly decode: (code: number) => unknown = (code) => code,
    /** The MiniZinc for the code of the variable of this name. */
    readonly encode = (name: string) => name,
  ) {}
}

/** An array of any dimensions and index sets. Its value is nested, and knows where it starts. */
class Shaped {
  constructor(
    readonly items: unknown[],
    readonly first: number[],
    readonly type?: string,
  ) {}
}

class Named {
  constructor(
    readonly name: string,
    readonly argument: unknown,
  ) {}
}

export const range = (min, max): number[] =>
  Array.from({ length: max - min + 1 }, (_, i) => min + i);

export const int = (min, max) => new Variable('var int', `var ${min}..${max}`, range(min, max));
export const oneOf = (...values) => new Variable('var int', `var {${values}}`, values);
export const bool = () => new Variable('var bool', 'var bool', [0, 1], Boolean);

export const opt = (min, max) =>
  new Variable(
    'var opt int',
    `var opt ${min}..${max}`,
    [ABSENT, ...range(min, max)],
    (code) => (code === ABSENT ? null : code),
    (name) => `if occurs(${name}) then deopt(${name}) else ${ABSENT} endif`,
  );

export const optBool = () =>
  new Variable(
    'var opt bool',
    'var opt bool',
    [ABSENT, 0, 1],
    (code) => (code === ABSENT ? null : code === 1),
    (name) => `if occurs(${name}) then bool2int(deopt(${name})) else ${ABSENT} endif`,
  );

export const set = (min, max) =>
  new Variable(
    'var set of int',
    `var set of ${min}..${max}`,
    range(0, 2 ** (max - min + 1) - 1),
    (code) => new Set(range(min, max).filter((_, bit) => (code >> bit) & 1)),
    (name) => `sum(i in ${min}..${max})(pow(2, i - (${min})) * (i in ${name}))`,
  );

const several =
  (make) =>
  (length, ...bounds): Variable[] =>
    Array.from({ length }, () => make(...bounds));
export const [ints, bools, opts, optBools, sets] = [int, bool, opt, optBool, set].map(several);

/** A fixed set. */
export const of = (...values: number[]) => new Set(values);
/** An array that starts elsewhere than at 1, in each of its dimensions. */
export const from = (first: number | number[], items) => new Shaped(items, [first].flat());
export const none = (type: string) => new Shaped([], [1], type);
export const named = (name: string, argument) => new Named(name, argument);

const shapeOf = (array) =>
  array instanceof Shaped ? array : new Shaped(array, Array.isArray(array[0]) ? [1, 1] : [1]);
const isArray = (argument) => Array.isArray(argument) || argument instanceof Shaped;

export function variablesOf(argument): Variable[] {
  if (argument instanceof Named) return variablesOf(argument.argument);
  if (isArray(argument)) return [...new Set(shapeOf(argument).items.flatMap(variablesOf))];
  return argument instanceof Variable ? [argument] : [];
}

/** Such as `[,] var int`, for a matrix. */
export function typeOf(argument): string {
  if (argument instanceof Named) return typeOf(argument.argument);
  if (argument instanceof Variable) return argument.type;
  if (argument instanceof Set) return 'set of int';
  if (argument === null) return 'opt int';
  if (!isArray(argument)) return { number: 'int', boolean: 'bool' }[typeof argument] ?? 'string';
  const { items, first, type } = shapeOf(argument);
  const [widest] = items
    .flat()
    .map(typeOf)
    .sort((a, b) => b.length - a.length);
  return `[${','.repeat(first.length - 1)}] ${type ?? widest}`;
}

/** An empty array has no type of its own, so the model declares these. */
const emptyName = (type: string) => `no_${type.replaceAll(' ', '_')}`;
export const declareEmpty = (type: string) => `array[1..0] of ${type}: ${emptyName(type)} = [];`;

export function write(argument, nameOf: (variable: Variable) => string): string {
  if (argument instanceof Named) return `${argument.name}: ${write(argument.argument, nameOf)}`;
  if (argument instanceof Variable) return nameOf(argument);
  if (argument instanceof Set) return `{${[...argument]}}`;
  if (!isArray(argument)) return argument === null ? '<>' : JSON.stringify(argument);
  const { items, first, type } = shapeOf(argument);
  if (type) return emptyName(type);
  const list = `[${items.flat().map((item) => write(item, nameOf))}]`;
  if (String(first) === '1') return list;
  const lengths = [items.length, (items[0] as unknown[]).length];
  const indexSets = first.map((start, axis) => `${start}..${start + lengths[axis] - 1}`);
  return `array${first.length}d(${indexSets}, ${list})`;
}

export function evaluate(argument, valueOf: (variable: Variable) => unknown) {
  if (argument instanceof Named) return evaluate(argument.argument, valueOf);
  if (argument instanceof Variable) return valueOf(argument);
  if (!isArray(argument)) return argument;
  const { items, first } = shapeOf(argument);
  const inner = (item) => (Array.isArray(item) ? from(first[1], item) : item);
  const values = items.map((item) => evaluate(inner(item), valueOf));
  return Object.assign(values, { first: first[0] });
}
