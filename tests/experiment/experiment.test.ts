import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { runExperiment } from '../../solver-worker/experiment/experiment.ts';
import { PROBLEMS } from '../../solver-worker/experiment/table.ts';
import { measuredConstraint } from '../../solver-worker/experiment/variants.ts';
import { auditGlobal, terms } from '../harness/index.ts';

it('the checks of section 4 are sound, and their watches miss no verdict', () => {
  const found = auditGlobal(
    {
      name: 'all_different as measured',
      definition: {
        predicate: 'measured',
        name: 'measured',
        create: (engine, call) => measuredConstraint(engine, call.variables(0), 'watched'),
      },
      instances: fc.tuple(terms({ min: -1, max: 4, maxLength: 5 })),
      holds: ([x]) => new Set(x).size === x.length,
    },
    'paper',
  );
  expect(found?.text).toBeUndefined();
});

describe('a short run of the experiment', () => {
  const nodeLimits = { contrived: 2000, langford: 300 };
  const reports = [...runExperiment({ rounds: 1, nodeLimits })];

  it('reports rising progress up to the end', () => {
    const done = reports.map((report) => report.done);
    expect(done).toEqual(done.toSorted((a, b) => a - b));
    expect([done[0], done.at(-1)]).toEqual([0, 1]);
  });

  it.each(PROBLEMS)('%s: one tree for all variants, and fewer checks with watches', (problem) => {
    const measurements = reports.at(-1).results[problem];
    expect(measurements.map(({ nodes }) => nodes)).toEqual(Array(5).fill(nodeLimits[problem]));
    const [none, minimal, , full, watched] = measurements.map(({ checks }) => checks);
    expect(none).toBe(0);
    // The all_different must be woken throughout the search, or there is nothing to measure.
    expect(minimal).toBeGreaterThan(nodeLimits[problem] / 4);
    expect(watched).toBeLessThan(full);
  });
});
