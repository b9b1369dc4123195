import { readdirSync, readFileSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { compileModel } from '../support/models.ts';
import expected from './corner-cases/expected.json';
import { departures, explore, NATIVE_STRATEGIES, NONE } from './explore.ts';

const FOLDER = new URL('./corner-cases/', import.meta.url);
const FILES = readdirSync(FOLDER).filter((file) => file.endsWith('.mzn'));

describe.each(FILES)('%s', (file) => {
  const text = readFileSync(new URL(file, FOLDER), 'utf8');
  const { variables } = expected[file];
  const solutions = expected[file].solutions.map((solution) => JSON.stringify(solution));

  it.each([
    { halfReify: false, purpose: 'solve' },
    { halfReify: true, purpose: 'step' },
  ] as const)('is exact natively: %o', async ({ halfReify, purpose }) => {
    const compiled = await compileModel(text, { halfReify }, purpose);
    for (const strategy of NATIVE_STRATEGIES) {
      const watched = explore(compiled, { strategy, halfReify, watches: true }, variables);
      const unwatched = explore(compiled, { strategy, halfReify, watches: false }, variables);
      expect(departures(watched.solutions, solutions), strategy).toEqual(NONE);
      expect(unwatched.tree, strategy).toEqual(watched.tree);
    }
  });

  it.each([
    { halfReify: false, purpose: 'step' },
    { halfReify: true, purpose: 'solve' },
  ] as const)('is exact when decomposed: %o', async ({ halfReify, purpose }) => {
    const settings = { strategy: 'decomposition', halfReify, watches: true } as const;
    const compiled = await compileModel(text, settings, purpose);
    const found = explore(compiled, settings, variables);
    expect(found.globals).toEqual([]);
    expect(departures(found.solutions, solutions)).toEqual(NONE);
  });
});
