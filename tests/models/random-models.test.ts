import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { DEPTH, SEED } from '../harness/index.ts';
import { compileModel } from '../support/models.ts';
import { departures, explore, NATIVE_STRATEGIES, NONE } from './explore.ts';
import { GLOBALS } from './globals.ts';
import { NAMES, randomModel } from './random-model.ts';

const ALL = Object.keys(GLOBALS);
const MODELS_A_ROUND = 4;

/** Each round deals every global out to one of its models. */
const CASES = Array.from({ length: Math.ceil(DEPTH) }, (_, round) => {
  const shuffled = fc.shuffledSubarray(ALL, { minLength: ALL.length });
  const [order] = fc.sample(shuffled, { seed: SEED + round, numRuns: 1, unbiased: true });
  return Array.from({ length: MODELS_A_ROUND }, (_, model) => ({
    seed: SEED + round * MODELS_A_ROUND + model,
    globals: order.filter((_, i) => i % MODELS_A_ROUND === model),
  }));
}).flat();

/** The first few, which is all that anyone will read. */
function departuresFrom(expected, found) {
  const { lost, invented } = departures(found, expected);
  return { lost: lost.slice(0, 3), invented: invented.slice(0, 3) };
}

describe.each(CASES)('random model $seed', ({ seed, globals }) => {
  const { text, solutions, assignments } = randomModel(globals, seed);
  const shown = `${text.replace(/^include.*\n/gm, '')}\n% [${NAMES}]\n`;
  // Stepping compiles with -g and solving with -O0; each meets both reifications in turn.
  const purposeFor = (halfReify) => (halfReify === (seed % 2 === 0) ? 'step' : 'solve');

  it.each([false, true])('agrees with enumeration (half: %s)', async (halfReify) => {
    expect(solutions.length).toBeGreaterThan(0);
    expect(solutions.length).toBeLessThan(assignments);
    const compiled = await compileModel(text, { halfReify }, purposeFor(halfReify));
    for (const strategy of NATIVE_STRATEGIES) {
      const watched = explore(compiled, { strategy, halfReify, watches: true }, NAMES);
      const unwatched = explore(compiled, { strategy, halfReify, watches: false }, NAMES);
      expect(departuresFrom(solutions, watched.solutions), shown + strategy).toEqual(NONE);
      expect(unwatched.tree, shown + strategy).toEqual(watched.tree);
      expect(watched.checks).toBeLessThanOrEqual(unwatched.checks);
    }
  });

  it('agrees with enumeration when decomposed', async () => {
    const settings = { strategy: 'decomposition', halfReify: seed % 4 < 2, watches: true } as const;
    const compiled = await compileModel(text, settings, purposeFor(false));
    expect(departuresFrom(solutions, explore(compiled, settings, NAMES).solutions), shown).toEqual(
      NONE,
    );
  });
});
