import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { lexDefinitions } from '../../solver-worker/constraints/lex/index.ts';
import { lexPicture } from '../../solver-worker/constraints/lex/picture.ts';
import { bools, terms, testGlobal } from '../harness/index.ts';
import { sessionOf } from '../session/runs.ts';

const COMPLETE = {
  posting: 'domain',
  negation: 'domain',
  entailment: 'complete',
  disentailment: 'complete',
} as const;

/** Strings of digits compare in dictionary order. */
const MEANINGS = {
  lex_less: (x, y) => x < y,
  lex_lesseq: (x, y) => x <= y,
  lex_greater: (x, y) => x > y,
  lex_greatereq: (x, y) => x >= y,
};

/** Long arrays that can nearly always tie, so that the late positions matter. */
const closeWords = fc
  .array(fc.noBias(fc.nat(3)), { minLength: 8, maxLength: 8 })
  .map((picks) => picks.map((pick) => ({ values: [[1], [0, 1], [1, 2], [0, 1, 2]][pick] })))
  .map((letters) => [letters.slice(0, 4), letters.slice(4)]);

for (const definition of lexDefinitions) {
  const isBoolean = definition.predicate.endsWith('bool');
  const word = isBoolean ? bools() : terms({ min: 0, max: 3, size: 3, maxLength: 3 });
  testGlobal({
    name: definition.predicate,
    definition,
    instances: isBoolean ? fc.tuple(word, word) : fc.oneof(fc.tuple(word, word), closeWords),
    holds: ([x, y]) => MEANINGS[definition.name](x.join(''), y.join('')),
    claims: { paper: COMPLETE, strong: COMPLETE },
    runs: isBoolean ? 30 : 90,
  });
}

describe.each(['1..3', 'bool'])('a card on %s', (type) => {
  it('reads as it was written, and negates to a mirror', async () => {
    const calls = Object.keys(MEANINGS).map((name) => `${name}(x, y)`);
    const { model } = await sessionOf(`include "globals.mzn";
      array[1..2] of var ${type}: x; array[1..3] of var ${type}: y; array[0..3] of var bool: b;
      ${calls.map((call, i) => `constraint b[${i}] <-> ${call};`).join('\n')}`);
    expect(model.globals.map(({ label }) => label)).toEqual(calls);
    expect(model.globals.map(({ negation }) => negation)).toEqual(calls.toReversed());
  });
});

it('pictures the first position that is not sure to tie', () => {
  const domains = [[[2, 2]], [[1, 2]], [[5, 6]], [[2, 2]], [[2, 4]], [[1, 4]], [[0, 9]]] as const;
  expect(lexPicture([0, 1, 2], [3, 4, 5, 6], '<', (x) => domains[x])).toMatchObject({
    relations: ['=', '<=', '>'],
    deciding: 1,
  });
});
