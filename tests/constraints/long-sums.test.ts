import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Engine } from '../../solver-worker/engine/engine.ts';
import { postConstraint } from '../../solver-worker/flatzinc/post-constraint.ts';
import { DEFAULT_SETTINGS } from '../../solver-worker/run.ts';

const between = (min, max) => fc.noBias(fc.integer({ min, max }));
const terms = fc.array(fc.tuple(fc.constantFrom(-7, -2, -1, 1, 3, 5), between(1, 2)), {
  minLength: 30,
  maxLength: 100,
  size: 'max',
});
/** Each fixes a stretch of the variables, or else backtracks. */
const steps = fc.array(fc.tuple(between(0, 99), between(-10, 45), between(0, 1)), {
  minLength: 12,
  maxLength: 12,
});

/** The bounds at the fixpoint of `sum <= bound`, or of `sum = bound`, by definition. Null if none. */
function tightened(coefficients, bounds, bound, isEquation) {
  const ends = bounds.map((pair, i) => pair.map((value) => coefficients[i] * value));
  const least = ends.reduce((sum, pair) => sum + Math.min(...pair), 0);
  const greatest = ends.reduce((sum, pair) => sum + Math.max(...pair), 0);
  const fitting = bounds.map(([min, max], i) =>
    [0, 1, 2].filter((value) => {
      const term = coefficients[i] * value;
      const fitsAbove = least - Math.min(...ends[i]) + term <= bound;
      const fitsBelow = greatest - Math.max(...ends[i]) + term >= bound;
      return value >= min && value <= max && fitsAbove && (fitsBelow || !isEquation);
    }),
  );
  if (fitting.some((values) => values.length === 0)) return null;
  const next = fitting.map((values) => [values[0], values.at(-1)]);
  return `${next}` === `${bounds}` ? next : tightened(coefficients, next, bound, isEquation);
}

it('a sum of several words of terms keeps its bounds tight, down and up the search', () => {
  let prunings = 0;
  const isTight = (terms, steps, isEquation, bound) => {
    const engine = new Engine();
    const coefficients = terms.map(([coefficient]) => coefficient);
    const variables = terms.map(([, max]) => engine.addVariable([[0, max]]));
    const args = [coefficients, variables.map((variable) => ({ variable })), bound];
    postConstraint(engine, { name: `int_lin_${isEquation ? 'eq' : 'le'}`, args }, DEFAULT_SETTINGS);
    const bounds = () => variables.map((x) => [engine.min(x), engine.max(x)]);
    const propagates = () => {
      const before = bounds();
      const after = engine.propagate() === 'failed' ? null : bounds();
      expect(after).toEqual(tightened(coefficients, before, bound, isEquation));
      if (after !== null && `${after}` !== `${before}`) prunings++;
      return after !== null;
    };
    if (!propagates()) return;
    for (const [first, count, isHigh] of steps) {
      if (count > 0) engine.pushLevel();
      for (const x of variables.slice(first % terms.length).slice(0, Math.max(0, count)))
        engine.impose(x, '=', isHigh ? engine.max(x) : engine.min(x));
      if ((count <= 0 || !propagates()) && engine.level > 0) engine.popLevel();
    }
  };
  const property = fc.property(terms, steps, fc.boolean(), between(-30, 10), isTight);
  fc.assert(property, { seed: 1, numRuns: 100 });
  expect(prunings).toBeGreaterThan(30);
});
