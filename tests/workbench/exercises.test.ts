import { readdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { DEFAULT_SETTINGS } from '../../solver-worker/run.ts';
import { Session } from '../../solver-worker/session/session.ts';
import { isFailing } from '../../solver-worker/workbench/audit-plan.ts';
import { builtInLibraryOf } from '../../solver-worker/workbench/library.ts';
import { compileModel } from '../support/models.ts';
import { load, read } from './support.ts';

const FOLDER = '../../app/lessons/exercises';
const ids = readdirSync(new URL(FOLDER, import.meta.url)).flatMap(
  (file) => file.match(/.*(?=\.ts$)/) ?? [],
);

/** One batch of each size; `WHOLE_AUDIT=1` tries them all. */
const BATCHES = process.env.WHOLE_AUDIT ? undefined : [0, 10];

describe.each(ids)('the exercise %s', (id) => {
  const skeleton = read(`${FOLDER}/${id}.ts`);
  const solved = () => load(read(`solutions/${id}.js`), skeleton);

  it('fails as a skeleton', async () => {
    expect((await load(skeleton).results(BATCHES)).soundness.outcome).toBe('wrong');
  });

  it('passes once solved', async () => {
    const results = await solved().results(BATCHES);
    expect(Object.values(results).filter(isFailing)).toEqual([]);
    expect(results.propagate.outcome).toBe('passed');
  });

  it('has a model, with the solutions of its built-in, with and without learning', async () => {
    const compiled = async (library) =>
      (await compileModel(read(`${FOLDER}/${id}.mzn`), {}, 'step', { library })).program;
    const count = (program, definitions, learning) => {
      const session = new Session(program, { ...DEFAULT_SETTINGS, learning }, [], definitions);
      session.produce(Infinity);
      expect(session.summary.end).toBe('done');
      return session.summary.solutions;
    };
    const builtIn = builtInLibraryOf(load(skeleton).tools.describe().signatures);
    const expected = count(await compiled([builtIn]), [], 'off');
    expect(expected).toBeGreaterThan(1);
    const { library, definitions } = solved();
    const program = await compiled(library);
    for (const learning of ['off', 'on'])
      expect(count(program, definitions, learning)).toBe(expected);
  });
});
