import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { Engine } from '../../solver-worker/engine/engine.ts';
import { postModel } from '../../solver-worker/flatzinc/post.ts';
import { DEFAULT_SETTINGS } from '../../solver-worker/run.ts';
import { compileModel } from '../support/models.ts';
import { callOf, GLOBALS, INCLUDES } from './globals.ts';

/** Each context, with the mode that c arrives in under full and under half reification. */
const CONTEXTS = [
  ['$c', 'posted', 'posted'],
  ['not $c', 'full', 'full'],
  ['$p <-> $c', 'full', 'full'],
  ['$p -> $c', 'full', 'half'],
  ['$c -> $p', 'full', 'full'],
  ['$p xor ($c /\\ $q)', 'full', 'full'],
  ['sum([$c, $p, $q]) = 2', 'full', 'full'],
];

/** What the connectives and the sum themselves become. */
const GLUE = /^(bool_|array_bool_|bool2int|int_lin_eq$)/;

/** A line for each context, each on variables of its own so that the compiler merges nothing. */
function modelOf(globals: string[]) {
  let integers = 0;
  let booleans = 0;
  const fresh = fc.constant(null).map(() => ({ text: `x[${++integers}]`, value: () => 0 }));
  const lines = globals.flatMap((global) =>
    CONTEXTS.map(([context]) => {
      const [call] = fc.sample(callOf(global, { any: fresh, size: fresh }, 3), {
        seed: 1,
        numRuns: 1,
      });
      const body = context.replace('$c', call.text).replace(/\$[pq]/g, () => `b[${++booleans}]`);
      return `constraint ${body};`;
    }),
  );
  const declarations = `array[1..${integers}] of var 0..4: x; array[1..${booleans}] of var bool: b;`;
  return [...lines, declarations, INCLUDES].join('\n');
}

describe.each([false, true])('with half reification %s', async (halfReify) => {
  const globals = Object.keys(GLOBALS);
  const { model } = await compileModel(modelOf(globals), { halfReify });
  const posted = postModel(model, new Engine(), { ...DEFAULT_SETTINGS, halfReify });

  it.each(globals)('%s arrives as one native constraint in every context', (global) => {
    const arrivals = CONTEXTS.map((_, context) => {
      const line = globals.indexOf(global) * CONTEXTS.length + context + 1;
      return model.constraints.flatMap(({ name, span }, index) => {
        if (span.line !== line || GLUE.test(name)) return [];
        const native = posted.globals.find(({ constraint }) => constraint === index);
        return [native ? native.mode : name];
      });
    });
    expect(arrivals).toEqual(CONTEXTS.map(([, full, half]) => [halfReify ? half : full]));
  });
});
