import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { binPackingDefinitions } from '../../solver-worker/constraints/bin-packing/index.ts';
import { listOf, term, testGlobal } from '../harness/index.ts';
import { solveWithReify } from '../support/models.ts';

const [plain, capa, load] = binPackingDefinitions;

const loadOf = (bin, bins, weights) =>
  weights.reduce((sum, weight, i) => sum + (bins[i] === bin ? weight : 0), 0);
const fits = ([capacity, bins, weights]) =>
  bins.every((bin) => loadOf(bin, bins, weights) <= capacity);
const meets =
  (test) =>
  ([limits, bins, weights, first]) =>
    bins.every((bin) => limits[bin - first] !== undefined) &&
    limits.every((limit, k) => test(loadOf(first + k, bins, weights), limit));

const pick = (min, max) => fc.noBias(fc.integer({ min, max }));
const list = (item, length) => fc.array(item, { minLength: length, maxLength: length });
const mapValues = (x, change) =>
  typeof x === 'number' ? change([x])[0] : { ...x, values: change(x.values) };
const allowing = (x, value) =>
  mapValues(x, (values) =>
    values.includes(value) ? values : [value, ...values].sort((a, b) => a - b),
  );

/** Random calls seldom have a packing, so their limits lie near the loads of a planted one. */
const planted = (mostItems) =>
  fc
    .tuple(fc.constantFrom(1, 2, 2, 3, 3, 3), fc.constantFrom(1, 0, -2), pick(0, 3))
    .chain(([count, first, kind]) => {
      const [last, beyond] = [first + count - 1, kind === 0 ? 1 : 0];
      const bin = term({ min: first - beyond, max: last + beyond });
      const weight = fc.constantFrom(0, 1, 2, 2, 3, 4, 5, 7);
      const scale = fc.constantFrom(1, 1, 1, 13);
      return fc
        .tuple(listOf(fc.tuple(bin, weight, pick(first, last)), { maxLength: mostItems }), scale)
        .map(([items, scale]) => {
          const weights = items.map(([, weight]) => scale * weight);
          const packing = items.map(([, , place]) => place);
          const bins = items.map(([x, , place]) => (kind === 1 ? x : allowing(x, place)));
          const loads = Array.from({ length: count }, (_, k) =>
            loadOf(first + k, packing, weights),
          );
          return { bins, weights, first, loads };
        });
    });

const COMPLETE = { entailment: 'complete' } as const;
const WITH_CAPACITIES = { ...COMPLETE, negation: 'domain' } as const;
const capacityClaims = { paper: WITH_CAPACITIES, strong: WITH_CAPACITIES };

const uniform = fc
  .tuple(planted(5), pick(-2, 2))
  .map(([{ bins, weights, loads }, slack]) => [
    Math.max(0, Math.max(...loads) + slack),
    bins,
    weights,
  ]);

/** These calls have few enough assignments to be searched. */
const SEARCHED = { ...WITH_CAPACITIES, disentailment: 'complete' } as const;
const searchedClaims = { paper: SEARCHED, strong: SEARCHED };

testGlobal({
  name: 'bin_packing',
  definition: plain,
  instances: uniform,
  holds: fits,
  claims: searchedClaims,
  runs: 100,
});

testGlobal({
  name: 'bin_packing, with bins far apart',
  definition: plain,
  instances: uniform.map(([capacity, bins, weights]) => [
    capacity,
    bins.map((x) =>
      mapValues(x, (values) =>
        values.map((v) => (v % 3 === 0 ? v + 1e6 : v)).sort((a, b) => a - b),
      ),
    ),
    weights,
  ]),
  holds: fits,
  claims: capacityClaims,
  runs: 40,
});

testGlobal({
  name: 'bin_packing_capa',
  definition: capa,
  instances: fc
    .tuple(planted(5), list(pick(-1, 3), 3))
    .map(([{ bins, weights, first, loads }, slack]) => [
      loads.map((load, k) => Math.max(0, load + slack[k])),
      bins,
      weights,
      first,
    ]),
  holds: meets((load, capacity) => load <= capacity),
  claims: searchedClaims,
  runs: 100,
});

testGlobal({
  name: 'bin_packing_load',
  definition: load,
  instances: fc
    .tuple(planted(4), list(term({ min: -3, max: 3 }), 3), pick(0, 7))
    .map(([{ bins, weights, first, loads }, offsets, kind]) => {
      const near = loads.map((load, k) =>
        mapValues(kind === 0 ? offsets[k] : allowing(offsets[k], 0), (values) =>
          values.map((offset) => load + offset),
        ),
      );
      return [
        kind === 1 && bins.length > 0 ? [bins[0], ...near.slice(1)] : near,
        bins,
        weights,
        first,
      ];
    }),
  holds: meets((load, wanted) => load === wanted),
  claims: { paper: COMPLETE, strong: COMPLETE },
  space: 3000,
  runs: 100,
});

describe('in a model', () => {
  const solve = (text, options = {}) => solveWithReify(`include "globals.mzn"; ${text}`, options);

  it('sees without search that even weights waste the odd unit of each bin', async () => {
    const { solutions, failures, model } = await solve(
      `array[1..40] of var 1..11: bin; var bool: b;
       constraint b <-> bin_packing(11, bin, [2 + 2 * (i mod 2) | i in 1..40]);
       solve :: bool_search([b], input_order, indomain_max) satisfy;`,
      { all: false },
    );
    expect(model.constraints.map(({ name }) => name)).toEqual(['fzn_bin_packing_reif']);
    expect([solutions[0].b, failures]).toEqual([false, 0]);
  });

  it('sees by a short search that no bin takes two of the heavy items', async () => {
    const { solutions, failures } = await solve(
      `array[1..6] of var 1..3: bin; var bool: b;
       constraint b <-> bin_packing(10, bin, [6, 6, 6, 6, 3, 1]);
       solve :: bool_search([b], input_order, indomain_max) satisfy;`,
      { all: false },
    );
    expect([solutions[0].b, failures]).toEqual([false, 0]);
  });

  it('bounds a load by the sums that the items have', async () => {
    const { solutions, failures } = await solve(
      `array[1..3] of var 0..1: bin; array[0..1] of var 41..140: load;
       constraint bin_packing_load(load, bin, [40, 70, 100]);
       solve :: int_search(load, input_order, indomain_min) satisfy;`,
      { all: false },
    );
    expect([solutions[0].load, failures]).toEqual([[70, 140], 0]);
  });

  it('takes bins without bounds, and weights whose sum no variable could hold', async () => {
    const { solutions } = await solve(
      `var int: a; var 5..1000000000: b; var 5..6: c; var bool: fits;
       constraint fits <-> bin_packing(3000000000, [a, b, c], [2000000000, 2000000000, 1500000000]);
       constraint fits -> a >= 5;
       solve :: bool_search([fits], input_order, indomain_max) satisfy;`,
      { all: false },
    );
    const [{ a, b, c, fits }] = solutions;
    expect([fits, new Set([a, b, c]).size]).toEqual([true, 3]);
  });
});
