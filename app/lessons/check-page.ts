import { type Move, rangesSize } from '../../solver-worker/api.ts';
import { count, Wording } from '../narration/wording.ts';
import { movable, shortfall } from './act.ts';
import { attemptAct, MAX_ATTEMPTS } from './attempts.ts';
import type { Act, Anchor, Page, Prediction } from './lesson-format.ts';
import { parseProse } from './LessonText.tsx';
import { variableNamed } from './move-text.ts';
import { findAnchor, type Oracle, settle } from './oracle.ts';
import { answerOf, askEngine } from './prediction.ts';

/** One thing that a check found. A `doubt` may be meant, or could not be settled. */
export interface Finding {
  readonly level: 'fine' | 'doubt' | 'fault';
  readonly text: string;
}

const NO_BREAK_SPACE = '\u00a0';

const fine = (text: string): Finding => ({ level: 'fine', text });
export const doubt = (text: string): Finding => ({ level: 'doubt', text });
export const fault = (text: string): Finding => ({ level: 'fault', text });

/** What can be said of a page without the engine. */
export function checkText({ text, answer = '' }: Page): Finding[] {
  const unknown = [text, answer].flatMap(parseProse).filter(({ kind }) => kind === 'unknown-term');
  return [
    ...(text.trim() === '' ? [fault('This page has no text yet.')] : []),
    ...unknown.map((term) => doubt(`The glossary has no “${term.text}”, so it is plain text.`)),
  ];
}

async function checkAnchor(at: Anchor, oracle: Oracle): Promise<Finding[]> {
  if (typeof at === 'string') return [];
  if ('event' in at) {
    const isThere = (await findAnchor(at, oracle)) !== null;
    return isThere ? [] : [fault(`This run has no such ${at.event} step.`)];
  }
  const trial = await oracle.trial([], at);
  if (trial === null) return [doubt('This step lies far into the search, and is slow to open.')];
  if (trial.match === 'exact') return [];
  return [doubt('The run no longer has this very step, so the page opens at the nearest.')];
}

async function checkPrediction(
  prediction: Prediction,
  at: Anchor,
  oracle: Oracle,
): Promise<Finding[]> {
  const question = await askEngine(prediction, oracle);
  const { options, moves, end } = question;
  if (new Set(options).size < options.length)
    return [fault('Two of the choices read the same, so there is no one right answer.')];
  if (options.length < 2) {
    const advice = 'among' in prediction ? ' Add some decoys.' : '';
    return [fault(`It cannot be got wrong: ${options[0]} is the only choice.${advice}`)];
  }
  const findings = [fine(`It has one right answer: ${answerOf(question)}.`)];

  const { domains, failed } = await settle(oracle);
  if (moves.length === 0) {
    const isShown = ((await findAnchor(at, oracle)) ?? 0) >= end;
    return isShown
      ? [
          ...findings,
          doubt('The stage already shows the answer. Move the page to an earlier step.'),
        ]
      : findings;
  }
  if (failed) return [fault('The model has failed before the moves that you ask about.')];
  if (!('variable' in prediction)) return findings;
  const isFixed = rangesSize(domains[variableNamed(oracle.model, prediction.variable)]) === 1;
  return isFixed ? [...findings, doubt(`${prediction.variable} is fixed already.`)] : findings;
}

/** Why there is no point in trying moves; null if there is. It throws at a name that does not fit. */
async function flawOf(act: Act, oracle: Oracle): Promise<string | null> {
  if (act.goal.length === 0) return 'It has no goal yet.';
  const frame = await settle(oracle);
  if (frame.failed) return 'It cannot be passed: the model has failed before any move.';
  if (movable(act, oracle.model).every((x) => rangesSize(frame.domains[x]) === 1))
    return 'It cannot be passed: no variable that may be moved is still open.';
  const say = new Wording(oracle.model);
  const met = act.goal.map(
    (goal) =>
      !('failures' in goal || 'checks' in goal) && !shortfall(goal, { frame, checks: 0 }, say),
  );
  const isToKeep = act.goal.every((goal) => 'open' in goal);
  return met.every(Boolean) && !isToKeep ? 'Its goal is met before any move.' : null;
}

async function checkAct(act: Act, oracle: Oracle): Promise<Finding[]> {
  const flaw = await flawOf(act, oracle);
  if (flaw !== null) return [fault(flaw)];
  const { passing, failing, isExhaustive } = await attemptAct(act, oracle);
  const say = new Wording(oracle.model);
  const spell = (moves: readonly Move[]): string =>
    moves
      .map((move) =>
        say.restriction({ ...move, variable: variableNamed(oracle.model, move.variable) }),
      )
      .map((text) => text.replaceAll(' ', NO_BREAK_SPACE))
      .join(', ');
  const tries = `None of the first ${count(MAX_ATTEMPTS)} tries`;
  const notPassed = isExhaustive
    ? fault(`It cannot be passed: no way to make ${count(act.moves, 'move')} reaches the goal.`)
    : doubt(`${tries} passes it. Solve it on the stage, to show that it can be done.`);
  const notFailed = isExhaustive
    ? fault('It cannot be failed: whatever moves are allowed reach the goal.')
    : doubt(`${tries} fails it.`);
  return [
    passing ? fine(`It can be passed, with ${spell(passing)}.`) : notPassed,
    failing ? fine(`It can be failed, with ${spell(failing)}.`) : notFailed,
  ];
}

/** Has the engine play a page: its moves, its step, and its task both right and wrong. */
export async function checkPage({ at, act, predict }: Page, oracle: Oracle): Promise<Finding[]> {
  try {
    await settle(oracle);
    return [
      ...(await checkAnchor(at, oracle)),
      ...(act ? await checkAct(act, oracle) : []),
      ...(predict ? await checkPrediction(predict, at, oracle) : []),
    ];
  } catch (error) {
    return [fault((error as Error).message)];
  }
}
