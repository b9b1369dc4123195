import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { cumulativeDefinitions } from '../../solver-worker/constraints/cumulative/index.ts';
import { cumulativesDefinitions } from '../../solver-worker/constraints/cumulatives/index.ts';
import { auditGlobal, columns, term, terms, testGlobal } from '../harness/index.ts';
import { fits, TIMES } from './resource-load.ts';

const [cumulative, cumulativeEnds] = cumulativeDefinitions;

const strong = { negation: 'domain', entailment: 'complete' };
const withLimit = (tasks, limit) => fc.tuple(tasks, limit).map(([rows, L]) => [...rows, L]);

testGlobal({
  name: 'cumulative',
  definition: cumulative,
  instances: withLimit(
    columns(
      [term({ min: -1, max: 3 }), term({ min: -1, max: 3 }), term({ min: -1, max: 2, size: 2 })],
      { maxLength: 3 },
    ),
    term({ min: -1, max: 4 }),
  ),
  holds: fits,
  claims: { strong },
});

testGlobal({
  name: 'cumulative on crowded tasks',
  definition: cumulative,
  instances: withLimit(
    columns(
      [
        term({ min: 0, max: 6, size: 5, repeats: false }),
        term({ min: 1, max: 3, size: 1, repeats: false }),
        term({ min: 1, max: 2, size: 1, repeats: false }),
      ],
      { minLength: 3, maxLength: 5 },
    ),
    term({ min: 2, max: 4, size: 2 }),
  ),
  holds: fits,
  claims: { strong },
  runs: 100,
});

testGlobal({
  name: 'cumulative on unit tasks, which is all_different if no two fit together',
  definition: cumulative,
  instances: withLimit(
    columns(
      [
        term({ min: 0, max: 3, size: 3 }),
        term({ min: 1, max: 1, size: 1, repeats: false }),
        term({ min: 2, max: 3, size: 2, repeats: false }),
      ],
      { minLength: 2, maxLength: 3 },
    ),
    term({ min: 2, max: 4, size: 2, repeats: false }),
  ),
  holds: fits,
  claims: { strong },
  runs: 60,
});

testGlobal({
  name: 'cumulative_ends',
  definition: cumulativeEnds,
  instances: withLimit(
    columns(
      [
        term({ min: 0, max: 1 }),
        term({ min: 0, max: 2, size: 2 }),
        term({ min: 1, max: 3, size: 2 }),
        term({ min: 0, max: 2, size: 2 }),
      ],
      { maxLength: 2 },
    ),
    term({ min: -1, max: 2, size: 2 }),
  ),
  holds: ([starts, durations, ends, heights, limit]) =>
    ends.every((end, i) => end === starts[i] + durations[i]) &&
    fits([starts, durations, heights, limit]),
  claims: { strong },
});

testGlobal({
  name: 'cumulatives',
  definition: cumulativesDefinitions[0],
  instances: fc
    .tuple(
      columns(
        [
          term({ min: -1, max: 2 }),
          term({ min: 0, max: 3, size: 2 }),
          term({ min: -2, max: 2, size: 2 }),
          term({ min: 3, max: 4 }),
        ],
        { maxLength: 3 },
      ),
      terms({ min: -2, max: 1, size: 2, minLength: 2, maxLength: 2 }),
      fc.integer({ min: 0, max: 1 }),
    )
    .map(([tasks, bounds, isUpper]) => [...tasks, bounds, isUpper, 3]),
  holds: ([starts, durations, heights, machines, bounds, isUpper, first]) =>
    bounds.every((bound, m) =>
      TIMES.every((t) => {
        const running = heights.filter(
          (_, i) => machines[i] === first + m && starts[i] <= t && t < starts[i] + durations[i],
        );
        const load = running.reduce((sum, height) => sum + height, 0);
        return running.length === 0 || (isUpper ? load <= bound : load >= bound);
      }),
    ),
});

describe.each([
  ['entailment across a hole', [[{ values: [0, 3] }, 1], [1, 2], [1, 1], 1], 'entailment'],
  ['a task with no place left', [[2, { values: [2, 3] }], [2, 2], [1, 1], 1], 'disentailment'],
])('the gap in the printed conditions: %s', (name, args, check) => {
  const claims = { [check]: 'complete' };
  const spec = {
    name,
    definition: cumulative,
    instances: fc.constant(args),
    holds: fits,
    claims: { paper: claims, strong: claims },
    runs: 30,
  };
  it('is missed by paper and found by strong', () => {
    expect(auditGlobal(spec, 'paper')?.finding.fault.kind).toBe('missed-verdict');
    expect(auditGlobal(spec, 'strong')).toBeNull();
  });
});
