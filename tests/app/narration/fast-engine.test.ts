import { expect, test } from 'vitest';
import { sentenceOf } from '../../../app/narration/sentence.ts';
import { Wording } from '../../../app/narration/wording.ts';
import { sessionOf } from '../../session/runs.ts';

const isPlain = (event) => (event.cause ?? event).role === 'plain';

/** What only the fast engine does: a model, the step to find in it, and that step's sentence. */
const CASES = {
  'waking by value': [
    `var 1..12: x; array[1..12] of var bool: b; constraint forall(v in 1..12)(b[v] <-> x = v);
     solve :: int_search([x], input_order, indomain_max) satisfy;`,
    (event) => event.type === 'prune' && isPlain(event),
    /^b\[(\d+)\] becomes \w+, by b\[\1\] <-> x = \1, since x /,
  ],
  'a watched clause': [
    'array[1..12] of var bool: b; constraint exists(b);',
    (event) => event.type === 'watch' && isPlain(event),
    /^Watches are placed: exists\(b\) sleeps on b\[\d+\] = true and b\[\d+\] = true\.$/,
  ],
  'the rules for tasks': [
    `include "disjunctive.mzn"; array[1..3] of var 0..5: s; array[1..3] of int: d = [2, 3, 2];
     constraint disjunctive([s[task] | task in 1..3 where d[task] > 0], [d[task] | task in 1..3]);
     constraint s[1] <= 2 /\\ s[2] >= 1;`,
    (event) => event.type === 'prune' && isPlain(event) && event.cause.reason.kind.includes('-'),
    /by disjunctive\(s, …\), since /,
  ],
  'a cycle': [
    `var bool: b; var 0..99999: x; var 0..99999: y; constraint x < y; constraint b <-> y < x;
     solve :: bool_search([b], input_order, indomain_max) satisfy;`,
    (event) => event.cause?.by === 'cycle',
    /^Failure, by .*x < y.* together, since /,
  ],
  'a restart': [
    'array[1..7] of var 1..6: p; constraint forall(i, j in 1..7 where i < j)(p[i] != p[j]);',
    (event) => event.restart,
    /^Search restarts/,
  ],
};

test.each(Object.keys(CASES))('%s has a frame and a sentence in the user’s names', async (name) => {
  const [source, isWanted, sentence] = CASES[name];
  const session = await sessionOf(source, { engine: 'fast' });
  const say = new Wording(session.model);
  const steps = session.steps(1, 30_000);
  const { step } = steps.find(({ event }) => isWanted(event));
  expect(sentenceOf(session.frameAt(step).current, say)).toMatch(sentence);
  expect(JSON.stringify(session.model)).not.toContain('X_INTRODUCED');
  expect(steps.map((one) => sentenceOf(one, say)).join()).not.toMatch(/X_INTRODUCED|undefined|NaN/);
});

test('an expression keeps the name of an operand that the compiler fixed', async () => {
  const { model } = await sessionOf(
    `include "all_different.mzn"; array[1..3] of var 0..9: m; constraint m[1] = 1;
     constraint all_different([m[j] - m[i] | i, j in 1..3 where i < j]);`,
    { engine: 'fast' },
  );
  const labels = model.globals[0].scope.map((x) => model.variables[x].label);
  expect(labels).toEqual(['m[2] - m[1]', 'm[3] - m[1]', 'm[3] - m[2]']);
});
