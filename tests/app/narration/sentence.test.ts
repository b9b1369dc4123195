import { describe, expect, test } from 'vitest';
import { sentenceOf } from '../../../app/narration/sentence.ts';
import { Wording } from '../../../app/narration/wording.ts';
import { STRATEGIES } from '../../../solver-worker/api.ts';
import { allSteps, MIXED, move, sessionOf } from '../../session/runs.ts';

describe.each(STRATEGIES)('the sentences of a whole search under %s', (strategy) => {
  test('say "entailed" and "disentailed" at those verdicts and nowhere else, in the model’s names', async () => {
    const session = await sessionOf(MIXED, { strategy }, [move('x[1]', '!=', 4)]);
    session.produce(5000);
    const say = new Wording(session.model);
    const said = new Set();
    for (const step of allSteps(session)) {
      const { event } = step;
      const sentence = sentenceOf(step, say);
      const verdict = event.type === 'verdict' ? event.check.replace('ment', 'ed') : undefined;
      expect(/\w*entailed/i.exec(sentence)?.[0], sentence).toBe(verdict);
      expect(sentence).not.toMatch(/X_INTRODUCED|undefined|null|NaN| {2}/);
      said.add(verdict ?? event.type);
    }
    expect([...said]).toEqual(expect.arrayContaining(['move', 'prune', 'backtrack', 'solution']));
    expect(said.has('entailed') && said.has('disentailed')).toBe(strategy !== 'decomposition');
  });
});
