import fc from 'fast-check';
import { equalitiesDefinitions } from '../../solver-worker/constraints/equalities/index.ts';
import { integerSet, term, terms, testGlobal } from '../harness/index.ts';

const COMPLETE = {
  posting: 'domain',
  negation: 'domain',
  entailment: 'complete',
  disentailment: 'complete',
};
const test = (name, instances, holds, runs) =>
  testGlobal({
    name,
    definition: equalitiesDefinitions.find((definition) => definition.name === name),
    instances,
    holds,
    runs,
    claims: { paper: COMPLETE, strong: COMPLETE },
  });

test(
  'all_different_except',
  fc.oneof(
    fc.tuple(terms({ min: -1, max: 4, maxLength: 5 }), integerSet(-1, 4)),
    fc.tuple(terms({ min: 0, max: 3, size: 3, maxLength: 5 }), fc.constant({ ranges: [[0, 0]] })),
  ),
  ([x, exempt]) =>
    x.every((v, i) => x.indexOf(v) === i || exempt.some(([min, max]) => min <= v && v <= max)),
  300,
);

test(
  'all_equal',
  fc.tuple(fc.oneof(terms({ min: -1, max: 4, size: 5 }), terms({ min: 0, max: 1 }))),
  ([x]) => x.every((v) => v === x[0]),
  200,
);

const range = { min: -1, max: 4 };
test('member', fc.tuple(terms({ ...range, size: 3 }), term(range)), ([x, y]) => x.includes(y), 250);
