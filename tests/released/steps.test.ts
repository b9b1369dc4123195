import { readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { traceLines } from '../../solver-worker/session/trace-lines.ts';
import { type RecordedRun, runsOfBuiltin, runsOfGlobal, runsOfModel, specOf } from './corpus.ts';
import { BLOCK, digestsOf, essenceOf, firstSteps } from './digest.ts';

// Version 1 links hold step numbers, so these runs must take the very steps that release f8913e3
// took. The release recorded the fixtures: never edit or regenerate them.
// fixtures/evidence-v1.json quotes lines of these runs, to show each kind of evidence as released.

const bytesOf = (name) => readFileSync(new URL(`fixtures/${name}`, import.meta.url));
const fixture = (name) => JSON.parse(bytesOf(name).toString());
const flatZincs = JSON.parse(gunzipSync(bytesOf('steps-models-flatzinc.json.gz')).toString());

/** The release could only post these. Under the scheme they take other steps, and links say so. */
const REIFIED_SINCE = /\b(reify_(table|regular|count|inverse|subcircuit)|fzn_lex_less(eq)?_int)\b/;

/** Null if the run takes the recorded steps. */
function departureOf(run: RecordedRun): string | null {
  const steps = firstSteps(traceLines(specOf(run), Infinity), run.limit);
  const digests = digestsOf(steps);
  if (digests.join(' ') === run.digests) return null;
  const recorded = run.digests.split(' ');
  const differing = recorded.findIndex((digest, i) => digest !== digests[i]);
  const start = (differing === -1 ? recorded.length : differing) * BLOCK;
  return [
    `${run.name} departs from the release within steps ${start + 1} to ${start + BLOCK}.`,
    run.flatZinc.slice(0, 2000),
    'It takes these steps there:',
    ...steps.slice(start, start + BLOCK).map((step) => `${step.step} ${essenceOf(step)}`),
  ].join('\n');
}

function expectReleasedSteps(runs: RecordedRun[]) {
  expect(runs).not.toHaveLength(0);
  for (const run of runs) {
    const departure = departureOf(run);
    if (departure !== null) expect.fail(departure);
  }
}

describe.each([
  ['globals', runsOfGlobal],
  ['builtins', runsOfBuiltin],
])('calls of %s step as released', (family, runsOf) => {
  const calls = fixture(`steps-${family}.json`);
  const predicates = [...new Set<string>(calls.map(({ predicate }) => predicate))];
  test.each(predicates.filter((name) => !REIFIED_SINCE.test(name)))('%s', (predicate) => {
    expectReleasedSteps(
      calls.flatMap((call, i) => (call.predicate === predicate ? runsOf(call, i) : [])),
    );
  });
});

describe('whole models step as released', () => {
  const models = fixture('steps-models.json');
  test.each(models.filter(({ name }) => !REIFIED_SINCE.test(flatZincs[name])))('$name', (model) => {
    expectReleasedSteps(runsOfModel(model, flatZincs[model.name]));
  });
});
