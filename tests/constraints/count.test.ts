import fc from 'fast-check';
import { countDefinitions } from '../../solver-worker/constraints/count/index.ts';
import { integerSet, term, terms, testGlobal } from '../harness/index.ts';

const COMPLETE = {
  posting: 'domain',
  negation: 'domain',
  entailment: 'complete',
  disentailment: 'complete',
};
const occurrences = (x, value) => x.filter((v) => v === value).length;
const test = (name, instances, holds, runs) =>
  testGlobal({
    name,
    definition: countDefinitions.find((definition) => definition.name === name),
    instances,
    holds,
    runs,
    claims: { paper: COMPLETE, strong: COMPLETE },
  });

// The limit shares its range with the list, so that it is sometimes counted itself.
const limit = term({ min: -1, max: 3 });
const list = fc.oneof(terms({ min: -1, max: 3, size: 3 }), terms({ min: 0, max: 1, maxLength: 5 }));
const value = fc.integer({ min: 0, max: 1 });

for (const [name, compare] of Object.entries({
  count: (n, count) => n === count,
  count_neq: (n, count) => n !== count,
  count_lt: (n, count) => n < count,
  count_leq: (n, count) => n <= count,
  count_gt: (n, count) => n > count,
  count_geq: (n, count) => n >= count,
})) {
  test(name, fc.tuple(list, value, limit), ([x, v, n]) => compare(n, occurrences(x, v)), 90);
}

const quota = fc.tuple(fc.integer({ min: -1, max: 4 }), list, value);
test('at_least', quota, ([n, x, v]) => occurrences(x, v) >= n, 30);
test('at_most', quota, ([n, x, v]) => occurrences(x, v) <= n, 30);
test('exactly', quota, ([n, x, v]) => occurrences(x, v) === n, 30);
test(
  'among',
  fc.tuple(limit, terms({ min: -1, max: 3 }), integerSet(-1, 3)),
  ([n, x, ranges]) =>
    x.filter((v) => ranges.some(([min, max]) => min <= v && v <= max)).length === n,
  200,
);
