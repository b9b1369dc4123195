import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { diffnDefinitions } from '../../solver-worker/constraints/diffn/index.ts';
import { disjunctiveDefinitions } from '../../solver-worker/constraints/disjunctive/index.ts';
import { auditGlobal, columns, term, testGlobal } from '../harness/index.ts';

const definitions = [...diffnDefinitions, ...disjunctiveDefinitions];
const named = (name) => ({ name, definition: definitions.find((d) => d.name === name) });
const claims = { strong: { negation: 'domain', entailment: 'complete' } };

/** Each box is a list of [origin, size], one for each axis. */
function noneOverlap(boxes, strict) {
  const solid = boxes.filter((box) => strict || box.every(([, size]) => size !== 0));
  const overlap = (a, b) => a.every(([o, s], l) => o < b[l][0] + b[l][1] && b[l][0] < o + s);
  return !solid.some((a, i) => solid.slice(0, i).some((b) => overlap(a, b)));
}

const rectangles =
  (strict) =>
  ([x, y, w, h]) =>
    noneOverlap(
      x.map((_, i) => [
        [x[i], w[i]],
        [y[i], h[i]],
      ]),
      strict,
    );

const rows =
  (strict) =>
  ([origins, sizes, axes]) => {
    const pairs = origins.map((origin, i) => [origin, sizes[i]]);
    const boxes = Array.from({ length: pairs.length / axes }, () => pairs.splice(0, axes));
    return noneOverlap(boxes, strict);
  };

const tasks =
  (strict) =>
  ([starts, durations]) =>
    rows(strict)([starts, durations, 1]);

const origin = term({ min: -1, max: 2, size: 3 });
const size = term({ min: -1, max: 3, size: 2 });
const solidSize = term({ min: 1, max: 3, size: 1, repeats: false });
const inRows = fc.constantFrom([1, 3], [1, 4], [3, 2], [2, 0], [2, 1]).chain(([axes, count]) => {
  const length = { minLength: axes * count, maxLength: axes * count };
  return columns([origin, term({ min: 0, max: 3, size: 2 })], length).map((all) => [...all, axes]);
});

for (const strict of [true, false]) {
  testGlobal({
    ...named(strict ? 'diffn' : 'diffn_nonstrict'),
    instances: columns([origin, origin, size, size], { maxLength: 3 }),
    holds: rectangles(strict),
    claims,
    runs: 80,
  });
  testGlobal({
    ...named(strict ? 'diffn_k' : 'diffn_nonstrict_k'),
    instances: inRows,
    holds: rows(strict),
    claims,
    runs: 50,
  });
  testGlobal({
    ...named(strict ? 'disjunctive_strict' : 'disjunctive'),
    instances: columns([term({ min: -1, max: 4 }), size]),
    holds: tasks(strict),
    claims,
    runs: 80,
  });
}

const corner = term({ min: 0, max: 3, size: 3, repeats: false });
testGlobal({
  ...named('diffn'),
  name: 'diffn on crowded boxes',
  instances: columns([corner, corner, solidSize, solidSize], { minLength: 3, maxLength: 4 }),
  holds: rectangles(true),
  claims,
  runs: 60,
});

testGlobal({
  ...named('disjunctive'),
  name: 'disjunctive on crowded tasks',
  instances: columns([term({ min: 0, max: 8, size: 8, repeats: false }), solidSize], {
    minLength: 3,
  }),
  holds: tasks(false),
  claims,
  runs: 60,
});

describe.each([
  ['entailment across a hole', [[2, { values: [1, 3] }], [1, 1], 1], 'entailment'],
  ['a box with no place left', [[4, 1, { values: [2, 3] }], [1, 2, 2], 1], 'disentailment'],
])('the gap in the printed conditions: %s', (_, args, check) => {
  const complete = { [check]: 'complete' };
  const spec = {
    ...named('diffn_k'),
    instances: fc.constant(args),
    holds: rows(true),
    claims: { paper: complete, strong: complete },
    runs: 30,
  };
  it('is missed by paper and found by strong', () => {
    expect(auditGlobal(spec, 'paper')?.finding.fault.kind).toBe('missed-verdict');
    expect(auditGlobal(spec, 'strong')).toBeNull();
  });
});
