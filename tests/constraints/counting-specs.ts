import fc from 'fast-check';
import { GLOBALS } from '../../solver-worker/constraints/registry.ts';
import { bools, columns, type GlobalSpec, listOf, term, terms } from '../harness/index.ts';

/** The counting constraints for the harness: generators, ground definitions and claims. */

const occurrences = (list, value) => list.filter((other) => other === value).length;
const distinct = (list) => new Set(list).size;
const neighbours = (list) => list.slice(1).map((later, i) => [list[i], later]);
const isInterval = (values) => values.at(-1) - values[0] === values.length - 1;

export const COMPARE = {
  '=': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '<': (a, b) => a < b,
  '<=': (a, b) => a <= b,
  '>': (a, b) => a > b,
  '>=': (a, b) => a >= b,
};

const EXACT = {
  posting: 'domain',
  negation: 'domain',
  entailment: 'complete',
  disentailment: 'complete',
} as const;

function spec(predicate: string, rest): GlobalSpec {
  const definition = GLOBALS.find((global) => global.predicate === `fzn_${predicate}`);
  return { name: predicate, definition, ...rest };
}

export function sorted(predicate: string, comparison: string) {
  return spec(predicate, {
    instances: fc.tuple(predicate.endsWith('bool') ? bools() : terms({ min: -2, max: 4 })),
    holds: ([x]) => neighbours(x).every(([a, b]) => COMPARE[comparison](a, b)),
    claims: { paper: { ...EXACT, disentailment: 'sound' }, strong: EXACT },
  });
}

export const change = spec('change', {
  instances: fc.tuple(
    term({ min: -1, max: 4, size: 3 }),
    terms({ min: -1, max: 2, size: 3, maxLength: 6 }),
    fc.integer({ min: 1, max: 6 }),
  ),
  holds: ([c, x, code]) =>
    neighbours(x).filter(([a, b]) => Object.values(COMPARE)[code - 1](a, b)).length === c,
  claims: { paper: EXACT, strong: EXACT },
});

function twoLists(element) {
  const list = listOf(element, { maxLength: 2 });
  return fc.oneof(
    { arbitrary: columns([element, element], { maxLength: 4 }), weight: 9 },
    { arbitrary: fc.tuple(list, list), weight: 1 },
  );
}

export const lexDifferent = spec('lex_different', {
  instances: twoLists(term({ min: -1, max: 1 })),
  holds: ([x, y]) => x.join() !== y.join(),
  claims: { paper: EXACT, strong: EXACT },
});

export const permutation = spec('permutation', {
  instances: twoLists(term({ min: -1, max: 2, size: 3 })),
  holds: ([x, y]) => [...x, ...y].every((v) => occurrences(x, v) === occurrences(y, v)),
  claims: { paper: { ...EXACT, negation: 'sound' }, strong: EXACT },
});

export const same: GlobalSpec = { ...permutation, ...spec('same', {}) };

/** Values far apart, so that the flow runs over segments and not over single values. */
export const sparsePermutation: GlobalSpec = {
  ...permutation,
  name: 'permutation of distant values',
  instances: twoLists(
    fc
      .subarray([-70_000, -1, 0, 1, 2, 900, 901], { minLength: 1, maxLength: 4 })
      .map((values) => ({ values })),
  ),
};

const coverValue = fc.integer({ min: -1, max: 2 });
const counted = terms({ min: -1, max: 2, size: 3 });

/** Arbitrary quotas seldom have a solution, so half the calls cover most values, with room to spare. */
function cardinalityCalls(anyQuota, roomyQuota) {
  const arbitrary = fc
    .tuple(counted, columns([coverValue, ...anyQuota], { maxLength: 3 }))
    .map(([x, entries]) => [x, ...entries]);
  const list = terms({ min: -1, max: 2, size: 3, minLength: 3 });
  const quotas = roomyQuota.map((quota) => fc.array(quota, { minLength: 3, maxLength: 3 }));
  const cover = fc.shuffledSubarray([-1, 0, 1, 2], { minLength: 3, maxLength: 3 });
  return fc.oneof(arbitrary, fc.tuple(list, cover, ...quotas));
}

export function cardinality(closed: boolean) {
  const claims =
    (strong) =>
    ([, , counts]) => {
      const onIntervals = counts.every(isInterval);
      const direct = strong || closed;
      return {
        posting: onIntervals ? ['domain', 'sound', 'bounds'] : 'sound',
        negation: direct ? 'domain' : 'sound',
        entailment: strong ? 'complete' : 'sound',
        disentailment: onIntervals ? 'complete' : 'sound',
      };
    };
  const count = fc.oneof(
    fc.integer({ min: 0, max: 2 }),
    term({ min: -1, max: 3, size: 3 }),
    term({ min: -1, max: 2 }),
  );
  return spec(`global_cardinality${closed ? '_closed' : ''}`, {
    instances: cardinalityCalls([count], [term({ min: 0, max: 2, size: 3 })]),
    holds: ([x, cover, counts]) =>
      cover.every((value, i) => occurrences(x, value) === counts[i]) &&
      (!closed || x.every((value) => cover.includes(value))),
    claims: { paper: claims(false), strong: claims(true) },
  });
}

export function cardinalityLowUp(closed: boolean) {
  const bounds = [
    fc.constantFrom(0, 0, 0, 1, 1, 1, 2, -1, 9),
    fc.constantFrom(1, 1, 2, 2, 2, 3, 9, 0, -1),
  ];
  return spec(`global_cardinality_low_up${closed ? '_closed' : ''}`, {
    instances: cardinalityCalls(bounds, [fc.constantFrom(0, 1), fc.constantFrom(1, 2, 3)]),
    holds: ([x, cover, low, up]) =>
      cover.every(
        (value, i) => low[i] <= occurrences(x, value) && occurrences(x, value) <= up[i],
      ) &&
      (!closed || x.every((value) => cover.includes(value))),
    claims: { paper: { ...EXACT, entailment: 'sound' }, strong: EXACT },
  });
}

const limited = fc.tuple(
  term({ min: -1, max: 5, size: 3 }),
  terms({ min: -1, max: 4, size: 3, maxLength: 5 }),
);
const completeOnIntervals = (x) => (x.every(isInterval) ? 'complete' : 'sound');

export const atleastNvalue = spec('atleast_nvalue', {
  instances: limited,
  holds: ([m, x]) => distinct(x) >= m,
  claims: {
    paper: { ...EXACT, negation: 'bounds', entailment: 'sound' },
    strong: ([, x]) => ({ ...EXACT, negation: 'bounds', entailment: completeOnIntervals(x) }),
  },
});

const atmostClaims = ([, x]) => ({
  ...EXACT,
  posting: 'bounds',
  disentailment: completeOnIntervals(x),
});

export const atmostNvalue = spec('atmost_nvalue', {
  instances: limited,
  holds: ([m, x]) => distinct(x) <= m,
  claims: { paper: atmostClaims, strong: atmostClaims },
});

export const nvalue = spec('nvalue', {
  instances: limited,
  holds: ([m, x]) => distinct(x) === m,
  claims: {
    strong: ([m, x]) => ({
      entailment: completeOnIntervals(x),
      disentailment: completeOnIntervals([m, ...x]),
    }),
  },
});
