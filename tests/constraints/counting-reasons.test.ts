import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { excludedBy } from '../../solver-worker/engine/atoms.ts';
import { Engine } from '../../solver-worker/engine/engine.ts';
import {
  intersectRanges,
  rangesContain,
  subtractRanges,
} from '../../solver-worker/engine/ranges.ts';
import { postConstraint } from '../../solver-worker/flatzinc/post-constraint.ts';
import { DEFAULT_SETTINGS } from '../../solver-worker/run.ts';
import { Tracer } from '../../solver-worker/trace/tracer.ts';
import { SEED } from '../harness/index.ts';

// The audit enumerates, so it sees neither wide domains nor calls too long to be minimized.

const BILLION = 1e9;
const times = (length, make) => Array.from({ length }, (_, i) => make(i));
const v = (variable) => ({ variable });
const list = (length, first = 0) => times(length, (i) => v(first + i));

function post(name, args, domains) {
  const engine = new Engine();
  for (const domain of domains) engine.addVariable(domain);
  postConstraint(
    engine,
    { name: `fzn_${name}`, args },
    { ...DEFAULT_SETTINGS, strategy: 'strong' },
  );
  return engine;
}

/** The constraint's prunings and failures, as it is narrowed by one move after another. */
function eventsOf(name, args, domains, moves) {
  const engine = post(name, args, domains);
  const events = [];
  new Tracer(engine, (event) => events.push(event));
  let isAlive = engine.propagate() === 'fixpoint';
  for (const [x, relation, value] of moves)
    isAlive &&= engine.impose(x, relation, value) && engine.propagate() === 'fixpoint';
  return events.filter(({ cause }) => cause?.by === 'constraint');
}

/** Without the atom on a posted constraint's B, which is a constant. */
const textOf = ({ cause }, count) =>
  cause.reason.atoms
    .filter(({ variable }) => variable < count)
    .map(({ variable, relation, value }) => `x${variable} ${relation} ${value}`);

describe.each([3, 40])('among %i variables a billion wide, a reason names only', (n) => {
  const wide = times(n, () => [[-BILLION, BILLION]]);
  const lastReason = (name, args, ...moves) => textOf(eventsOf(name, args, wide, moves).at(-1), n);

  it('the variable that fills a value', () => {
    const args = [list(n), [5], [0], [1]];
    expect(lastReason('global_cardinality_low_up', args, [1, '>=', 0], [0, '=', 5])).toEqual([
      'x0 = 5',
    ]);
  });

  it('the weakest bounds that keep two variables apart', () => {
    const moves = [
      [0, '<=', 3],
      [0, '>=', 1],
      [1, '>=', 4],
    ];
    const [event] = eventsOf('atmost_nvalue_reif', [1, list(n), v(n)], [...wide, [[0, 1]]], moves);
    expect(event.cause.reason.atoms).toEqual([
      { variable: 0, relation: '<=', value: 3 },
      { variable: 1, relation: '>=', value: 4 },
    ]);
  });

  it('the crowd that has used up a value', () => {
    expect(
      lastReason('atleast_nvalue', [n - 1, list(n)], [2, '>=', 0], [0, '=', 7], [1, '=', 7]),
    ).toEqual(['x0 = 7', 'x1 = 7']);
  });
});

/** Propagation decides these calls, but for atmost_nvalue, where every set of values in 0..7 is tried. */
function hasSolution(name, args, domains) {
  if (name !== 'atmost_nvalue') return post(name, args, domains).propagate() === 'fixpoint';
  const allowed = domains.at(-1).at(-1)[1];
  const sets = times(256, (bits) => times(8, (i) => i).filter((value) => bits & (1 << value)));
  return sets.some(
    (set) =>
      set.length <= allowed &&
      domains.slice(0, -1).every((domain) => set.some((value) => rangesContain(domain, value))),
  );
}

describe.each([24, 40])(
  'the atoms of a call on %i variables are enough to refute what goes',
  (n) => {
    const values = times(8, (i) => i);
    const digits = (length) => times(length, () => [[0, 7]]);
    it.each([
      [
        'global_cardinality',
        [list(n), values, list(8, n)],
        [...digits(n), ...times(8, () => [[2, 6]])],
      ],
      [
        'atleast_nvalue',
        [v(n), list(n)],
        [...times(n, (i) => [[i >> 1, (i >> 1) + 2]]), [[n / 2, n]]],
      ],
      ['atmost_nvalue', [v(n), list(n)], [...digits(n), [[1, 3]]]],
      ['change', [v(n), list(n), 3], [...digits(n), [[0, 2]]]],
      [
        'permutation',
        [list(n / 2), list(n / 2, n / 2)],
        times(n, (i) => [[i % (n / 2), (i % (n / 2)) + 2]]),
      ],
    ])('%s', (name, args, domains) => {
      const moveOf = (x) => {
        const [[min, max]] = domains[x];
        return fc.tuple(fc.constant(x), fc.constantFrom('=', '<=', '>='), fc.integer({ min, max }));
      };
      let judged = 0;
      for (const moves of fc.sample(fc.noBias(fc.tuple(...times(n, moveOf))), {
        seed: SEED,
        numRuns: 4,
      })) {
        for (const event of eventsOf(name, args, domains, moves).slice(-15)) {
          const left = [...domains];
          for (const atom of event.cause.reason.atoms) {
            if (atom.variable < left.length)
              left[atom.variable] = subtractRanges(left[atom.variable], excludedBy(atom));
          }
          if (event.type === 'prune')
            left[event.variable] = intersectRanges(left[event.variable], event.removed);
          expect(hasSolution(name, args, left)).toBe(false);
          judged++;
        }
      }
      expect(judged).toBeGreaterThan(0);
    });
  },
);
