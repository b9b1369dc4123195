import { beforeAll, describe, expect, it } from 'vitest';
import { sentenceOf } from '../../app/narration/sentence.ts';
import { Wording } from '../../app/narration/wording.ts';
import { seek } from '../../solver-worker/debugging/seek.ts';
import { StepList } from '../../solver-worker/debugging/step-list.ts';
import { grounds } from '../../solver-worker/debugging/why.ts';
import { Folds } from '../../solver-worker/session/folds.ts';
import { allSteps, move, named, sessionOf } from '../session/runs.ts';

const SOURCE = `include "sliding_sum.mzn";
array[1..4] of var 1..3: x;  var bool: b;
constraint b <-> sliding_sum(3, 4, 2, x);
solve :: int_search(x, input_order, indomain_min) satisfy;`;
const CALL = 'sliding_sum(3, 4, 2, x)';
const FOLDED = { unfolded: [] };
const NO_FILTER = { constraint: null, variable: null };

function strides(session, folding, direction = 1) {
  const goal = { at: 'stride', granularity: 'event', filter: NO_FILTER };
  const met = [];
  for (let from = direction > 0 ? 0 : session.trace.length + 1; ;) {
    const scan = { kind: 'scan', from, direction, goal, times: 1, breakpoints: [], fallback: null };
    const { outcome, step } = seek(session, { ...scan, folding }, Infinity);
    if (outcome !== 'arrived') return met;
    met.push((from = step));
  }
}

describe('a folded call', () => {
  let session, steps, shown;
  beforeAll(async () => {
    session = await sessionOf(SOURCE, {}, [move('b', '=', 1), move('x[1]', '=', 3)]);
    steps = allSteps(session);
    shown = steps.filter(
      ({ event }) =>
        event.type !== 'prune' || session.model.variables[event.variable].origin === 'declared',
    );
  });
  const numbers = (some) => some.map(({ step }) => step);

  it('is stepped through on the user’s variables alone, both ways, until it is unfolded', () => {
    expect(shown.length).toBeLessThan(steps.length - 5);
    expect(strides(session, FOLDED)).toEqual(numbers(shown));
    expect(strides(session, FOLDED, -1)).toEqual(numbers(shown).reverse());
    expect(strides(session, { unfolded: [0] })).toEqual(numbers(steps));
    expect(strides(session, undefined)).toEqual(numbers(steps));
  });

  it('lists those steps, and any of its constraints filters for them all', () => {
    const list = new StepList(session.trace);
    const folds = Folds.of(session.model, FOLDED);
    const listed = (filter, last?) =>
      numbers([...list.window(filter, 0, 1000, 0, folds, last).rows.values()]);
    expect(listed(NO_FILTER)).toEqual(numbers(shown));
    expect(listed(NO_FILTER, shown[3].step)).toEqual(numbers(shown.slice(0, 4)));
    const byCall = shown.filter(({ event }) => event.cause?.by === 'constraint');
    expect(listed({ constraint: 2, variable: null })).toEqual(numbers(byCall));
  });

  it('is narrated as one constraint', () => {
    const say = new Wording(session.model, FOLDED);
    const sentences = steps.map((step) => sentenceOf(step, say));
    expect(sentences).toContain(`x[2] loses 2 and 3, so it becomes 1, by ${CALL}.`);
    expect(sentences).toContain(`A step inside ${CALL}: unfold that to see it.`);
    expect(sentences.join()).not.toMatch(/#|\+/);
    const unfolded = new Wording(session.model, { unfolded: [0] });
    expect(steps.map((step) => sentenceOf(step, unfolded)).join()).toContain('x[1] + x[2]');
  });

  it('answers Why with what its hidden steps started from', () => {
    const x = named(session, 'x[2]');
    const { step } = steps.find(({ event }) => event.type === 'prune' && event.variable === x);
    const found = grounds(session, step, [], FOLDED);
    const say = new Wording(session.model, FOLDED);
    const facts = [...found.atoms.values()].flat().map((atom) => say.restriction(atom));
    expect(facts.sort()).toEqual(['b = true', expect.stringMatching(/^x\[1\] [=≥] 3$/)]);
    expect(numbers(shown)).toEqual(expect.arrayContaining(numbers(found.steps)));
    expect(numbers(shown)).not.toEqual(
      expect.arrayContaining(numbers(grounds(session, step).steps)),
    );
  });
});
