import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { phraseOf } from '../../app/narration/phrase.ts';
import { Wording } from '../../app/narration/wording.ts';
import { grounds, origins } from '../../solver-worker/debugging/why.ts';
import { allows } from '../../solver-worker/engine/atoms.ts';
import { rangesContain, valuesOf } from '../../solver-worker/engine/ranges.ts';
import { DEFAULT_SETTINGS } from '../../solver-worker/run.ts';
import { Session } from '../../solver-worker/session/session.ts';
import { DEPTH, SEED } from '../harness/index.ts';
import { allSteps, flatProgram, sessionOf } from '../session/runs.ts';

const JOB_SHOP = `include "disjunctive.mzn";
int: n = 3; int: m = 3;
array[1..n, 1..m] of int: d = [|3, 2, 2|2, 1, 4|4, 3, 1|];
array[1..n, 1..m] of int: mc = [|1, 2, 3|1, 3, 2|2, 3, 1|];
array[1..n, 1..m] of var 0..14: s;
var 0..14: mk;
constraint forall(j in 1..n, t in 1..m - 1)(s[j, t] + d[j, t] <= s[j, t + 1]);
constraint forall(j in 1..n)(s[j, m] + d[j, m] <= mk);
constraint forall(k in 1..m)(disjunctive(
  [s[j, t] | j in 1..n, t in 1..m where mc[j, t] = k],
  [d[j, t] | j in 1..n, t in 1..m where mc[j, t] = k]));
solve :: int_search(array1d(s), input_order, indomain_min) minimize mk;`;

describe('Why on a job shop', () => {
  const told = (session, { steps }) =>
    steps.map(({ event }) => new Wording(session.model).restriction(event));

  it('blames a task that is pushed aside on the one decision that put the other there', async () => {
    const session = await sessionOf(JOB_SHOP);
    allSteps(session);
    expect(session.trace.event(59)).toMatchObject({
      removed: [[6, 6]],
      cause: { reason: { kind: 'no-room' } },
    });
    expect(told(session, origins(session, 59, Infinity))).toEqual(['s[2,3] = 9']);
  });

  it('blames no bound of the makespan that a later one superseded', async () => {
    const session = await sessionOf(JOB_SHOP);
    allSteps(session);
    expect(session.trace.event(74)).toMatchObject({ type: 'fail', cause: { by: 'objective' } });
    // The makespan rose to 7, 8, 10 and 13, at steps 14, 17, 37 and 44. Step 70 is the solution.
    expect(grounds(session, 74).steps.map(({ step }) => step)).toEqual([44, 70]);
  });
});

function fastSession(domains, call) {
  const declarations = domains.map(([min, max], i) => `var ${min}..${max}: x${i} :: output_var;`);
  const flatZinc = `${declarations.join('\n')} constraint ${call}; solve satisfy;`;
  return new Session(flatProgram(flatZinc), { ...DEFAULT_SETTINGS, engine: 'fast' });
}

it.each([
  [
    [
      [0, 20],
      [0, 14],
      [1, 17],
    ],
    'x0 cannot come after all of x1 and x2, so it must end by 17',
  ],
  [
    [
      [5, 25],
      [2, 16],
      [0, 16],
    ],
    'x0 cannot come before all of x1 and x2, so it cannot begin before 10',
  ],
])('tells of not-last and not-first by the positions in the call: %j', (domains, sentence) => {
  const session = fastSession(domains, 'fzn_cumulative([x0, x1, x2], [2, 11, 10], [2, 4, 4], 5)');
  const reason = session
    .steps(1, 30)
    .map(({ event }) => event.cause?.reason)
    .find((evidence) => evidence?.kind.startsWith('task-not-'));
  expect(reason.tasks).toEqual([0, 1, 2]);
  expect(phraseOf(reason, new Wording(session.model))).toBe(sentence);
});

/** Whether each item can take one of its options, with every beginning of the choice acceptable. */
function canChoose(options, accepts, chosen = []) {
  return (
    chosen.length === options.length ||
    options[chosen.length].some(
      (option) => accepts(chosen, option) && canChoose(options, accepts, [...chosen, option]),
    )
  );
}

const meet = (a, b) => a[0] < b[0] + b[1] && b[0] < a[0] + a[1];
const product = (lists) =>
  lists.reduce((rows, list) => rows.flatMap((row) => list.map((value) => [...row, value])), [[]]);
const range = (low, high, least, most) =>
  fc
    .tuple(fc.integer({ min: low, max: high }), fc.integer({ min: least, max: most }))
    .map(([min, width]) => [min, min + width]);

// The audit's calls are too small and too slack for edge finding, not-last, energy and the slabs.
describe.each([
  {
    name: 'disjunctive',
    item: [range(0, 3, 5, 12), range(2, 4, 0, 1)],
    accepts: (chosen, task) => chosen.every((other) => !meet(task, other)),
    kinds: ['task-follows', 'task-precedes', 'task-not-last', 'task-not-first', 'energy'],
  },
  {
    name: 'cumulative',
    item: [range(0, 2, 3, 6), range(2, 4, 0, 1), range(2, 3, 0, 0)],
    limit: ', 4',
    accepts: (chosen, task) =>
      [task, ...chosen].every(
        ([time], _, all) =>
          all.reduce((load, other) => load + (meet([time, 1], other) ? other[2] : 0), 0) <= 4,
      ),
    kinds: ['no-room', 'overload', 'energy', 'task-follows'],
  },
  {
    name: 'diffn',
    item: [range(0, 1, 2, 4), range(0, 0, 1, 2), range(2, 3, 0, 0), range(2, 2, 0, 1)],
    accepts: (chosen, [x, y, w, h]) =>
      chosen.every((o) => !meet([x, w], [o[0], o[2]]) || !meet([y, h], [o[1], o[3]])),
    kinds: ['box-blocked', 'box-no-place', 'slab-no-room', 'slab-energy'],
  },
])('the search of a crowded $name', ({ name, item, limit = '', accepts, kinds }) => {
  it('gives reasons that leave no solution', () => {
    const met = new Set();
    const width = item.length;
    const property = fc.property(
      fc.array(fc.tuple(...item), { minLength: 5, maxLength: 5 }),
      (items) => {
        const columns = item.map(
          (_, at) => `[${items.map((_, i) => `x${i * width + at}`).join(', ')}]`,
        );
        const session = fastSession(items.flat(), `fzn_${name}(${columns.join(', ')}${limit})`);
        for (const { event } of session.steps(1, 80)) {
          const reason = event.cause?.reason;
          if (reason === undefined) continue;
          met.add(reason.kind);
          const isRuledOut = (value) =>
            event.claim ? !allows(event.claim, value) : rangesContain(event.removed, value);
          const left = items.flat().map((declared, i) => {
            const x = session.execution.posted.variables[i];
            return valuesOf([declared]).filter(
              (value) =>
                reason.atoms.every((atom) => atom.variable !== x || allows(atom, value)) &&
                (event.variable !== x || isRuledOut(value)),
            );
          });
          // The least sizes are the easiest to place.
          const options = items.map((_, i) =>
            product(
              left
                .slice(i * width, (i + 1) * width)
                .map((values, at) => (at < width >> 1 ? values : values.slice(0, 1))),
            ),
          );
          options.sort((a, b) => a.length - b.length);
          expect(canChoose(options, accepts), JSON.stringify(event)).toBe(false);
        }
      },
    );
    fc.assert(property, { seed: SEED, numRuns: 100 * DEPTH });
    expect([...met]).toEqual(expect.arrayContaining(kinds));
  });
});
