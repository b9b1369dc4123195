import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DEFAULT_SETTINGS } from '../../solver-worker/run.ts';
import { traceLines } from '../../solver-worker/session/trace-lines.ts';
import { compileModel } from '../support/models.ts';

/** Models, and what `reify trace` of release f8913e3 printed for them. Never regenerate these. */
const FOLDER = new URL('fixtures/traces/', import.meta.url);
const names = readdirSync(FOLDER).flatMap((file) => /^(.*)\.jsonl$/.exec(file)?.[1] ?? []);

const read = (file) => readFileSync(new URL(file, FOLDER), 'utf8');
const linesOf = (text) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

/** Evidence keeps its kind and its fields, but may come to rest on other variables. */
function withOpenEvidence(line) {
  const open = ({ kind }) => ({ kind, variables: expect.any(Array), values: expect.any(Array) });
  if (line.witness) return { ...line, witness: open(line.witness) };
  if (!line.cause?.reason) return line;
  return { ...line, cause: { ...line.cause, reason: open(line.cause.reason) } };
}

test.each(names)('the trace of %s keeps every released field', async (name) => {
  const [header, ...steps] = linesOf(read(`${name}.jsonl`));
  const settings = { ...DEFAULT_SETTINGS, ...header.settings };
  // The command names a file by its whole path.
  const files = [{ name: header.constraints[0].file, text: read(`${name}.mzn`) }];
  const { program } = await compileModel(files, settings);
  const last = steps.at(-1);
  const maxSolutions = last.type === 'solution' ? last.number : Infinity;
  const pieces = traceLines({ program, settings, moves: [] }, maxSolutions);
  const [newHeader, ...newSteps] = linesOf([...pieces].join(''));

  const variables = newHeader.variables.slice(0, header.variables.length);
  expect({ ...newHeader, variables }).toMatchObject(header);
  steps.forEach((step, i) => expect(newSteps[i]).toMatchObject(withOpenEvidence(step)));
  expect(newSteps).toHaveLength(steps.length);
});
