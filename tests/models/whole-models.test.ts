import { readdirSync, readFileSync } from 'node:fs';
import { expect, it } from 'vitest';
import { DEFAULT_SETTINGS } from '../../solver-worker/run.ts';
import { stepThrough } from './explore.ts';
import { solutionSet, solveWithJudge, solveWithReify } from '../support/models.ts';

const FOLDER = new URL('./whole/', import.meta.url);

const RUNS = [
  { purpose: 'solve', settings: { strategy: 'strong' } },
  { purpose: 'step', settings: { strategy: 'paper', halfReify: true } },
] as const;

it.each(readdirSync(FOLDER))('%s has the answers that Gecode finds', async (file) => {
  const text = readFileSync(new URL(file, FOLDER), 'utf8');
  const all = text.includes('solve satisfy');
  const essence = (answer) => (all ? solutionSet(answer) : answer.solutions.at(-1)._objective);
  const gecode = await solveWithJudge(text, { all });
  expect(gecode.status).toBe('complete');
  for (const run of RUNS) {
    const ours = await solveWithReify(text, { ...run, all });
    expect(ours.status).toBe('complete');
    expect(essence(ours), JSON.stringify(run)).toEqual(essence(gecode));
    const { found, nodes, failures } = ours;
    const stepped = stepThrough(ours.compiled, { ...DEFAULT_SETTINGS, ...run.settings });
    expect(stepped).toEqual({ found, nodes, failures });
  }
});
