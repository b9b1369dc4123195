import fc from 'fast-check';
import { callOf, constant, INCLUDES, type Piece } from './globals.ts';
import { tuplesOf } from '../support/tuples.ts';

const INTEGERS = ['x1', 'x2', 'x3', 'x4'];
const SIZES = ['d1', 'd2'];

/** In the order of a solution's values. `which` chooses the formula that must hold. */
export const NAMES = ['which', ...INTEGERS, ...SIZES, 'p'];

const variable = (name) => ({ text: name, value: (assignment) => assignment[name] });
const shifted = (name, by) => ({ text: `${name} + ${by}`, value: (a) => a[name] + by });

const integer = fc.constantFrom(...INTEGERS);
const TERMS = {
  any: fc.oneof(
    { weight: 8, arbitrary: integer.map(variable) },
    { weight: 1, arbitrary: fc.tuple(integer, fc.constantFrom(-1, 1)).map((a) => shifted(...a)) },
    { weight: 1, arbitrary: fc.integer({ min: 0, max: 3 }).map(constant) },
  ),
  size: fc.oneof(
    fc.constantFrom(...SIZES).map(variable),
    fc.constantFrom(0, 1, 1, 2).map(constant),
  ),
};

const CONNECTIVES = {
  '/\\': (a, b) => a && b,
  '\\/': (a, b) => a || b,
  '->': (a, b) => !a || b,
  '<-': (a, b) => a || !b,
  '<->': (a, b) => a === b,
  xor: (a, b) => a !== b,
};
const RELATIONS = { '=': (a, b) => a === b, '<=': (a, b) => a <= b, '>=': (a, b) => a >= b };

const plain = fc.oneof(
  fc.constant({ text: 'p', value: ({ p }) => p }),
  fc.tuple(integer, integer).map(([x, y]) => ({ text: `${x} < ${y}`, value: (a) => a[x] < a[y] })),
);

const call = (global) => fc.constantFrom(2, 2, 3, 3, 3).chain((n) => callOf(global, TERMS, n));

/** A formula around a call of `global`, with calls of `others` beside it. */
function formula(global, others, depth): fc.Arbitrary<Piece<boolean>> {
  if (depth === 0) return call(global);
  const inner = formula(global, others, depth - 1);
  const other = fc.oneof(plain, fc.constantFrom(...others).chain(call));
  const negation = inner.map((a) => ({ text: `not (${a.text})`, value: (s) => !a.value(s) }));
  const binary = fc
    .tuple(inner, fc.constantFrom(...Object.keys(CONNECTIVES)), other)
    .map(([a, connective, b]) => ({
      text: `(${a.text}) ${connective} (${b.text})`,
      value: (s) => CONNECTIVES[connective](a.value(s), b.value(s)),
    }));
  const counting = fc
    .tuple(fc.tuple(inner, other, other), fc.constantFrom(...Object.keys(RELATIONS)), fc.nat(1))
    .map(([parts, relation, extra]) => ({
      text: `sum([${parts.map(({ text }) => `(${text})`).join(', ')}]) ${relation} ${1 + extra}`,
      value: (s) => RELATIONS[relation](parts.filter((part) => part.value(s)).length, 1 + extra),
    }));
  const choice = fc.tuple(inner, other, other).map(([a, b, c]) => ({
    text: `if ${a.text} then ${b.text} else ${c.text} endif`,
    value: (s) => (a.value(s) ? b : c).value(s),
  }));
  return fc.oneof(inner, negation, binary, binary, binary, counting, choice);
}

const domain = (values, length) => fc.subarray(values, { minLength: length, maxLength: length });

/**
 * A model with a formula for each of `globals`, and its solutions by enumeration. A compilation is
 * slow, so the formulas share one model, each under its own value of `which`.
 */
export function randomModel(globals: readonly string[], seed: number) {
  const arbitrary = fc.tuple(
    fc.tuple(
      ...INTEGERS.map((_, i) => domain(i < 2 ? [0, 1, 2, 3] : [-1, 0, 1, 2, 3], i < 3 ? 3 : 2)),
      ...SIZES.map(() => domain([0, 1, 2], 2)),
    ),
    fc.tuple(...globals.map((global) => formula(global, globals, 2))),
  );
  const [[domains, formulas]] = fc.sample(arbitrary, { seed, numRuns: 1, unbiased: true });
  const text = [
    INCLUDES,
    `var 1..${formulas.length}: which;`,
    ...domains.map((values, i) => `var {${values}}: ${NAMES[i + 1]};`),
    'var bool: p;',
    ...formulas.map(({ text }, i) => `constraint which = ${i + 1} -> (${text});`),
  ].join('\n');

  const tuples = tuplesOf([formulas.map((_, i) => i + 1), ...domains, [false, true]]);
  const solutions = tuples
    .filter((tuple) => {
      const assignment = Object.fromEntries(NAMES.map((name, i) => [name, tuple[i]]));
      return formulas[assignment.which - 1].value(assignment);
    })
    .map((tuple) => JSON.stringify(tuple));
  return { text, solutions, assignments: tuples.length };
}
