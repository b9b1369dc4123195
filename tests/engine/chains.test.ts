import fc from 'fast-check';
import { expect, it } from 'vitest';
import { Engine } from '../../solver-worker/engine/engine.ts';
import { postConstraint } from '../../solver-worker/flatzinc/post-constraint.ts';
import { LearningSearch } from '../../solver-worker/learning/learning-search.ts';
import { DEFAULT_SETTINGS } from '../../solver-worker/run.ts';

const LENGTH = 2000;
const POSITIONS = Array.from({ length: LENGTH - 1 }, (_, i) => i);
const [SHUFFLED] = fc.sample(fc.shuffledSubarray(POSITIONS, { minLength: LENGTH - 1 }), {
  seed: 1,
  numRuns: 1,
});
const ORDERS = { forwards: POSITIONS, backwards: POSITIONS.toReversed(), shuffled: SHUFFLED };

/** Each says `x + 1 <= y` or `x + 1 = y`. */
const LINKS = {
  int_lt: (x, y) => [x, y],
  int_lin_eq: (x, y) => [[1, -1], [x, y], -1],
  int_lin_le: (x, y, gap) => [[1, 1, -1], [x, gap, y], 0],
};

const declare = (engine, min, max) => ({ variable: engine.addVariable([[min, max]]) });

it.each(Object.keys(LINKS).flatMap((name) => Object.keys(ORDERS).map((order) => [name, order])))(
  'propagates a chain of %s, written %s, in a few rounds',
  (name, order) => {
    const engine = new Engine();
    const x = Array.from({ length: LENGTH }, () => declare(engine, 1, 2 * LENGTH));
    for (const i of ORDERS[order]) {
      const args = LINKS[name](x[i], x[i + 1], declare(engine, 1, 2));
      postConstraint(engine, { name, args }, DEFAULT_SETTINGS);
    }
    expect(engine.propagate()).toBe('fixpoint');
    const bounds = x.map(({ variable }) => [engine.min(variable), engine.max(variable)]);
    expect(bounds).toEqual(x.map((_, i) => [i + 1, LENGTH + i + 1]));
    expect(engine.propagations).toBeLessThan(40 * LENGTH);
  },
);

it('learns from a cycle only that its Booleans cannot all hold', () => {
  const engine = new Engine();
  const b = [0, 1, 2, 3].map(() => declare(engine, 0, 1));
  const x = [0, 1, 2].map(() => declare(engine, 0, 10 ** 9));
  x.forEach((_, i) => {
    const args = [x[i], x[(i + 1) % 3], b[i + 1]];
    postConstraint(engine, { name: 'int_lt_imp', args }, DEFAULT_SETTINGS);
  });
  const variables = [...b, ...x].map(({ variable }) => variable);
  const branching = [{ variables, variableChoice: 'input_order', valueChoice: 'indomain_max' }];
  const plan = { branching, outputs: variables.slice(0, 4), objective: null };
  const search = new LearningSearch(engine, plan, { backsOff: false, isFree: false });
  const learnt = [];
  const learn = ({ atoms }) => learnt.push(atoms.map(({ variable }) => variable).sort());
  search.observe({ learnt: learn, watchMoved() {} });
  while (search.advance() === 'solution');
  expect(search.solutions).toBe(2 * 7);
  expect(learnt).toEqual([[1, 2, 3]]);
});
