import { expect, test } from 'vitest';
import { sentenceOf } from '../../app/narration/sentence.ts';
import { Wording } from '../../app/narration/wording.ts';
import { Session } from '../../solver-worker/session/session.ts';
import { allSteps, MIXED, sessionOf, specOf } from './runs.ts';

/** The best ruler, of length 17, comes early, and the proof takes thousands of steps more. */
const GOLOMB = `include "all_different.mzn"; array[1..6] of var 0..36: m;
constraint m[1] = 0 /\\ forall(i in 1..5)(m[i] < m[i + 1]);
constraint all_different([m[j] - m[i] | i, j in 1..6 where i < j]);
solve :: int_search(m, input_order, indomain_min) minimize m[6];`;

const SMALL_WINDOW = { steps: 1500, bytes: Infinity, overlap: 50 };

const sentenceAt = (session, frame) => sentenceOf(frame.current, new Wording(session.model));

test.each([
  ['faithful', GOLOMB, 'the last solution is optimal, and its objective is 17.'],
  ['fast', GOLOMB, 'the last solution is optimal, and its objective is 17.'],
  ['faithful', MIXED, /every solution has been found, \d+ in all\.$/],
])('a run on the %s engine ends on its last solution', async (engine, source, ending) => {
  const session = await sessionOf(source, { engine });
  const steps = allSteps(session);
  const { step, event } = steps.findLast(({ event }) => event.type === 'solution');
  const solved = session.frameAt(step);
  const end = session.frameAt(Infinity);

  const { number, objective } = event;
  expect(end.answer).toMatchObject({ step, number, objective, domains: solved.domains });
  const drawn = ({ globals }) => globals.map(({ b, picture }) => ({ b, picture }));
  expect(drawn(end.answer)).toEqual(drawn(solved));
  expect(end.domains).toEqual(session.frameAt(session.settledStep).domains);
  expect(sentenceAt(session, end)).toMatch(ending);
  expect([solved.answer, session.frameAt(steps.length - 1).answer]).toEqual([null, null]);
});

test.each(['sliding', 'skimming'])('the answer outlasts the window’s %s', async (way) => {
  const whole = (await sessionOf(GOLOMB)).frameAt(Infinity);
  const { program, settings } = await specOf(GOLOMB);
  const session = new Session(program, settings, [], [], undefined, SMALL_WINDOW);
  const end = session.frameAt(way === 'sliding' ? Infinity : whole.step);
  expect(session.trace.first).toBeGreaterThan(whole.answer.step);
  expect(end.answer).toEqual(whole.answer);
});

test('an unsatisfiable run has no answer, and says so', async () => {
  const session = await sessionOf(`array[1..3] of var 1..2: x;
    constraint forall(i, j in 1..3 where i < j)(x[i] != x[j]);`);
  const end = session.frameAt(Infinity);
  expect(end.answer).toBeNull();
  expect(sentenceAt(session, end)).toBe('The search is over: there is no solution.');
});
