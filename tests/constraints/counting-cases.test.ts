import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Engine } from '../../solver-worker/engine/engine.ts';
import { rangesOf, valuesOf } from '../../solver-worker/engine/ranges.ts';
import { postConstraint } from '../../solver-worker/flatzinc/post-constraint.ts';
import { DEFAULT_SETTINGS } from '../../solver-worker/run.ts';
import { SEED } from '../harness/index.ts';
import { COMPARE } from './counting-specs.ts';
import { matchingSize } from './matching-size.ts';

const BILLION = 1e9;
const among = (...values) => ({ domain: rangesOf(values) });
const from = (min, max) => ({ domain: [[min, max]] });

/** Posts one constraint and propagates. Returns the arguments with the domains left, or null. */
function propagate(name, args, strategy = 'strong') {
  const engine = new Engine();
  const declare = (arg) => {
    if (Array.isArray(arg)) return arg.map(declare);
    return arg.domain ? { variable: engine.addVariable(arg.domain) } : arg;
  };
  const read = (arg) => {
    if (Array.isArray(arg)) return arg.map(read);
    return typeof arg === 'object' ? engine.ranges(arg.variable) : arg;
  };
  const declared = declare(args);
  postConstraint(
    engine,
    { name: `fzn_${name}`, args: declared },
    { ...DEFAULT_SETTINGS, strategy },
  );
  return engine.propagate(1000) === 'fixpoint' ? read(declared) : null;
}

function verdict(name, args, strategy) {
  const [[min, max]] = propagate(`${name}_reif`, [...args, from(0, 1)], strategy).at(-1);
  return min < max ? 'open' : min === 1;
}

describe("the gaps in the paper's conditions", () => {
  it.each([
    ['increasing_int', [[5, among(4, 5), 4]], false],
    ['global_cardinality', [[among(2, 3)], [1], [0]], true],
    ['atleast_nvalue', [2, [from(1, 2), from(2, 3), from(3, 4)]], true],
  ])('%s: paper misses the verdict and strong finds it', (name, args, truth) => {
    expect(verdict(name, args, 'paper')).toBe('open');
    expect(verdict(name, args, 'strong')).toBe(truth);
  });

  it('strong finds what the printed atleast_nvalue finds in holes', () => {
    const args = [2, [among(1, 3), among(2, 4)]];
    expect(verdict('atleast_nvalue', args, 'paper')).toBe(true);
    expect(verdict('atleast_nvalue', args, 'strong')).toBe(true);
  });
});

describe('what stays out of reach, being NP-hard', () => {
  it('the fewest values of domains with holes', () => {
    const pairwiseOnly = [among(1, 2), among(2, 3), among(1, 3)];
    expect(verdict('atleast_nvalue', [2, pairwiseOnly], 'strong')).toBe('open');
  });

  it('counts with holes', () => {
    const args = [
      [1, among(1, 2), 2],
      [1, 2],
      [among(0, 3), among(1, 2)],
    ];
    expect(verdict('global_cardinality', args, 'strong')).toBe('open');
  });
});

describe.each(['paper', 'strong'])('domains a billion wide under %s', (strategy) => {
  const wide = from(-BILLION, BILLION);
  const run = (name, ...args) => propagate(name, args, strategy);

  it('increasing and its negation', () => {
    expect(run('strictly_increasing_int', [wide, 7, wide])[0]).toEqual([
      [[-BILLION, 6]],
      7,
      [[8, BILLION]],
    ]);
    expect(run('increasing_int_reif', [3, 7, wide], 0)[0][2]).toEqual([[-BILLION, 6]]);
  });

  it('change', () => {
    expect(run('change', 0, [4, wide, 9], 1)[1][1]).toEqual([
      [-BILLION, 3],
      [5, 8],
      [10, BILLION],
    ]);
    expect(run('change', 3, [0, wide, wide, 9], 3)[1].slice(1, 3)).toEqual([[[1, 7]], [[2, 8]]]);
  });

  it('permutation and its negation', () => {
    const [x] = run('permutation', [wide, from(0, 5)], [from(3, 8), from(100, BILLION)]);
    expect(x).toEqual([[[100, BILLION]], [[3, 5]]]);
    expect(run('permutation_reif', [wide, 2], [2, 7], 0)[0][0]).toEqual([
      [-BILLION, 6],
      [8, BILLION],
    ]);
  });

  it('global_cardinality and its negation', () => {
    const [x, , counts] = run('global_cardinality', [wide, 5], [5, BILLION], [1, wide]);
    expect(x[0]).toEqual([
      [-BILLION, 4],
      [6, BILLION],
    ]);
    expect(counts[1]).toEqual([[0, 1]]);
    expect(run('global_cardinality_reif', [wide, 5], [5], [1], 0)[0][0]).toEqual([[5, 5]]);
  });

  it('nvalue', () => {
    expect(run('nvalue', 3, [wide, 1, 1, 2])[1][0]).toEqual([
      [-BILLION, 0],
      [3, BILLION],
    ]);
    expect(run('nvalue', 2, [wide, from(0, 9), from(500, BILLION)])[1][0]).toEqual([
      [0, 9],
      [500, BILLION],
    ]);
  });
});

/** Enumeration cannot reach these sizes, where the flows span several words of bits. */
describe('long lists against a support test for each value', () => {
  function check(lists, property, numRuns = 4) {
    fc.assert(fc.property(fc.noShrink(fc.noBias(lists)), property), { seed: SEED, numRuns });
  }
  /** Domains of up to three values that contain a solution, given as `planted`. */
  const around = (planted, span) =>
    fc.tuple(
      ...planted.map((value) =>
        fc
          .array(fc.nat(span - 1), { maxLength: 2 })
          .map((others) => [...new Set([value, ...others])].sort((a, b) => a - b)),
      ),
    );
  const supported = (domains, isFeasible) =>
    domains.map((domain, i) => domain.filter((value) => isFeasible(domains.with(i, [value]))));
  const variables = (domains) => domains.map((domain) => among(...domain));
  const planted = Array.from({ length: 72 }, (_, i) => (i * 7) % 66);

  it.each([1, 1000])('permutation, with values %i apart', (scale) => {
    check(
      around([...planted, ...planted.toReversed()], 66),
      (small) => {
        const domains = small.map((domain) => domain.map((value) => value * scale));
        const partners = (all) =>
          all
            .slice(0, 72)
            .map((x) => [...planted.keys()].filter((j) => x.some((v) => all[72 + j].includes(v))));
        const left = propagate('permutation', [
          variables(domains.slice(0, 72)),
          variables(domains.slice(72)),
        ]);
        expect(left.flat().map(valuesOf)).toEqual(
          supported(domains, (all) => matchingSize(partners(all)) === 72),
        );
      },
      2,
    );
  });

  it('global_cardinality', () => {
    const cover = [...new Set(planted)];
    const counts = cover.map((value) => planted.filter((other) => other === value).length);
    const seats = (domain) => [...planted.keys()].filter((seat) => domain.includes(planted[seat]));
    check(around(planted, 70), (domains) => {
      const [left] = propagate('global_cardinality', [variables(domains), cover, counts]);
      expect(left.map(valuesOf)).toEqual(
        supported(domains, (all) => matchingSize(all.map(seats)) === 72),
      );
    });
  });

  it('atleast_nvalue', () => {
    check(around(planted, 80), (domains) => {
      const most = matchingSize(domains);
      const [, left] = propagate('atleast_nvalue', [most, variables(domains)]);
      expect(left.map(valuesOf)).toEqual(supported(domains, (all) => matchingSize(all) === most));
    });
  });

  it.each(Object.keys(COMPARE))('change with %s', (comparison) => {
    const totals = (domains) => {
      let reached = domains[0].map((value) => [value, 1]);
      for (const domain of domains.slice(1)) {
        // Bit k stands for k changes.
        const after = (value) =>
          reached.reduce(
            (bits, [last, sums]) => bits | (sums << +COMPARE[comparison](last, value)),
            0,
          );
        reached = domain.map((value) => [value, after(value)]);
      }
      return reached.reduce((bits, [, sums]) => bits | sums, 0);
    };
    const domains = fc.array(fc.subarray([0, 1, 2], { minLength: 1, maxLength: 2 }), {
      minLength: 12,
      maxLength: 16,
    });
    const code = Object.keys(COMPARE).indexOf(comparison) + 1;
    check(
      domains,
      (x) => {
        for (let count = 0; count < x.length; count++) {
          const isFeasible = (all) => (totals(all) & (1 << count)) !== 0;
          const left = propagate('change', [count, variables(x), code]);
          expect(left?.[1].map(valuesOf) ?? null).toEqual(
            isFeasible(x) ? supported(x, isFeasible) : null,
          );
        }
      },
      25,
    );
  });
});
