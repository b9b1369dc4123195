import { afterEach, describe, expect, it, vi } from 'vitest';
import { Analysis } from '../../solver-worker/learning/analysis.ts';
import { Antecedents } from '../../solver-worker/learning/antecedents.ts';
import { Implications } from '../../solver-worker/learning/implications.ts';
import { DEPTH, SEED } from '../harness/index.ts';
import { CALM, Tally } from './audited-search.ts';
import { auditNetwork, casesOf, firstFault } from './network.ts';
import { mixedNetworks } from './random-networks.ts';

const cases = casesOf(mixedNetworks, 6);

it('never learns a nogood that excludes a wanted solution', () => {
  const tally = new Tally();
  expect(firstFault(cases, SEED, 30 * DEPTH, (one) => auditNetwork(one, tally))).toBeNull();
  if (process.env.HARNESS_REASONS) console.log(tally);
  for (const [what, count] of Object.entries(tally)) expect(count, what).toBeGreaterThan(10);
});

it('searches alike however its work is cut up', () => {
  const fault = firstFault(cases, SEED + 1, 3 * DEPTH, (one) => {
    const sliced = (slice) => {
      const searches = one.searches.map((s) => ({ ...s, stress: { ...s.stress, slice } }));
      return auditNetwork({ ...one, searches });
    };
    expect(sliced(1)).toEqual(sliced(1000));
  });
  expect(fault).toBeNull();
});

it('learns from the loss of the last value of a variable that was fixed earlier', () => {
  // x ^ y is undefined for x = 0 and y < 0, so the propagator removes the range 0..0 from x.
  const [x, y, z] = [0, 1, 2].map((variable) => ({ variable }));
  const holds = ([x, y, z]) => (y >= 0 ? x ** y === z : x !== 0 && Math.trunc(1 / x ** -y) === z);
  const domains = [
    [0, 1],
    [-1, 0, 1],
    [0, 1],
  ];
  const network = { domains, calls: [{ predicate: 'int_pow', args: [x, y, z], holds }] };
  const settings = { engine: 'fast', strategy: 'strong', watches: true };
  const search = {
    branching: { order: [0, 1, 2], variableChoice: 'input_order', valueChoice: 'indomain_min' },
    steering: { goal: null, warmStart: [], percentKept: null },
    hidden: [],
    stress: CALM,
  };
  const tally = new Tally();
  auditNetwork({ network, settings, searches: [search] }, tally);
  expect(tally).toMatchObject({ solutions: 5, nogoods: 1 });
});

describe('the audit of nogoods', () => {
  afterEach(() => vi.restoreAllMocks());

  /** A wrong reason may also show in other ways, which do not count here. */
  const firstWrongNogood = () =>
    firstFault(cases, SEED, 30, (one) => {
      try {
        auditNetwork(one);
      } catch (error) {
        if (/^Nogood \d+, .* excludes/.test(error.message)) throw error;
      }
    });

  it.each([
    ['reasons that leave out what a variable lacks', Antecedents, 'lacks'],
    ['reasons that leave out the B of a posted side', Implications, 'addGuard'],
  ])('catches %s', (_, owner, method) => {
    vi.spyOn(owner.prototype, method).mockImplementation(() => {});
    expect(firstWrongNogood()).not.toBeNull();
  });

  it('catches an analysis that loses the last atom of a long nogood', () => {
    const { analyse } = Analysis.prototype;
    vi.spyOn(Analysis.prototype, 'analyse').mockImplementation(function (floor) {
      const hasNogood = analyse.call(this, floor);
      if (this.nogood.top > 8) this.nogood.top -= 2;
      return hasNogood;
    });
    expect(firstWrongNogood()).not.toBeNull();
  });
});
