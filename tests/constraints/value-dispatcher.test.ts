import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Engine } from '../../solver-worker/engine/engine.ts';
import { postConstraint } from '../../solver-worker/flatzinc/post-constraint.ts';
import { DEFAULT_SETTINGS } from '../../solver-worker/run.ts';
import { ENGINE_OPTIONS } from '../../solver-worker/run.ts';

const value = fc.noBias(fc.integer({ min: -1, max: 8 }));
const name = fc.constantFrom('int_eq_reif', 'int_ne_imp', 'int_le_reif', 'int_lt_imp');
const comparisons = fc.array(fc.tuple(name, value, fc.boolean()), { minLength: 8, maxLength: 14 });
const steps = fc.array(
  fc.tuple(
    fc.oneof(fc.constant(0), fc.nat(8)),
    fc.constantFrom('=', '!=', '<=', '>=', 'pop'),
    value,
  ),
  { maxLength: 25, size: 'max' },
);

/** The domains after each step, with x as variable 0 and a Boolean for each comparison. */
function play(engine, comparisons, steps) {
  const x = engine.addVariable([[0, 7]]);
  const booleans = comparisons.map(() => engine.addVariable([[0, 1]]));
  comparisons.forEach(([name, constant, swapped], i) => {
    const operands = swapped ? [constant, { variable: x }] : [{ variable: x }, constant];
    postConstraint(
      engine,
      { name, args: [...operands, { variable: booleans[i] }] },
      DEFAULT_SETTINGS,
    );
  });
  engine.propagate();
  return steps.map(([variable, relation, value]) => {
    if (relation !== 'pop') engine.pushLevel();
    const stays =
      relation !== 'pop' &&
      engine.impose(variable, relation, variable === x ? value : value & 1) &&
      engine.propagate() === 'fixpoint';
    if (!stays && engine.level > 0) engine.popLevel();
    return JSON.stringify([x, ...booleans].map((y) => engine.ranges(y)));
  });
}

it('waking by value reaches the fixpoints of waking on every change, as a traced run does', () => {
  const agrees = (comparisons, steps) => {
    expect(play(new Engine(), comparisons, steps)).toEqual(
      play(new Engine(ENGINE_OPTIONS.faithful), comparisons, steps),
    );
  };
  fc.assert(fc.property(comparisons, steps, agrees), { seed: 1, numRuns: 200 });
});
