import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  allDifferent,
  allDifferentDefinitions,
} from '../../solver-worker/constraints/all-different/index.ts';
import { Engine } from '../../solver-worker/engine/engine.ts';
import { rangesOf, valuesOf } from '../../solver-worker/engine/ranges.ts';
import { auditGlobal, DEPTH, SEED, terms, testBuiltin, testGlobal } from '../harness/index.ts';
import { matchingSize } from './matching-size.ts';

const spec = {
  name: 'all_different',
  definition: allDifferentDefinitions[0],
  instances: fc.tuple(terms({ min: -1, max: 4, maxLength: 5 })),
  holds: ([x]) => x.every((value, i) => x.indexOf(value) === i),
};

testGlobal({
  ...spec,
  runs: 400,
  claims: {
    paper: { posting: 'domain', negation: 'bounds', entailment: 'complete' },
    strong: {
      posting: 'domain',
      negation: 'domain',
      entailment: 'complete',
      disentailment: 'complete',
    },
  },
});

it.each([
  ['bounds', 'bounds', 'domain'],
  ['value_propagation', 'sound', 'bounds'],
])('::%s reaches the level %s and no more', (annotation, reached, beyond) => {
  const claiming = (posting) =>
    auditGlobal(
      { ...spec, runs: 600, annotations: [annotation], claims: { paper: { posting } } },
      'paper',
    );
  expect(claiming(reached)?.text).toBeUndefined();
  expect(claiming(beyond)?.finding.fault.kind).toBe('missed-pruning');
});

testBuiltin({
  ...spec,
  name: 'all_different :: bounds',
  predicate: 'fzn_all_different_int',
  annotations: ['bounds'],
  runs: 400,
});

it('the printed disentailment condition misses a Hall set that is not the whole list', () => {
  const pair = () => ({ values: [1, 2] });
  const found = auditGlobal(
    {
      ...spec,
      instances: fc.constant([[pair(), pair(), pair(), { values: [3, 4] }]]),
      claims: { paper: { disentailment: 'complete' } },
    },
    'paper',
  );
  expect(found?.finding.fault.kind).toBe('missed-verdict');
});

/** Too large to enumerate: these reach rows of several words, and values far apart. */
describe('on large instances', () => {
  const hasMatching = (domains) => matchingSize(domains) === domains.length;

  const instances = fc.integer({ min: 20, max: 70 }).chain((count) => {
    const extras = fc.array(fc.nat(count + 1), { maxLength: 2 });
    return fc.tuple(
      fc.array(extras, { minLength: count, maxLength: count }),
      fc.constantFrom(1, 3, -1000, 1_000_003),
    );
  });

  it('keeps exactly the values that are in some matching', () => {
    const property = fc.property(instances, ([extras, stride]) => {
      const domains = extras.map((more, i) =>
        valuesOf(rangesOf([i, ...more].map((value) => value * stride + 0))),
      );
      const engine = new Engine();
      const x = domains.map((values) => engine.addVariable(rangesOf(values)));
      for (const propagator of allDifferent(engine, x, 'strong').post()) engine.post(propagator);
      expect(engine.propagate()).toBe('fixpoint');
      const supported = domains.map((values, i) =>
        values.filter((value) => hasMatching(domains.with(i, [value]))),
      );
      expect(x.map((variable) => valuesOf(engine.ranges(variable)))).toEqual(supported);
    });
    fc.assert(property, { seed: SEED, numRuns: 60 * DEPTH });
  });
});
