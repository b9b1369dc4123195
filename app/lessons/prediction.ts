import {
  type Move,
  rangesContain,
  rangesSize,
  valuesOf,
  type Var,
} from '../../solver-worker/api.ts';
import { count, Wording } from '../narration/wording.ts';
import type { Prediction } from './lesson-format.ts';
import { parseMove, variableNamed } from './move-text.ts';
import { type Oracle, outcomeOf, searchUntil, settle } from './oracle.ts';

export const FAILS = 'It fails';

/** Each is a button above the stage. */
export const MAX_OPTIONS = 60;

export interface Question {
  readonly options: readonly string[];
  /** Whether the answer is a set of options and not just one. */
  readonly several: boolean;
  /** What the engine found. */
  readonly correct: readonly string[];
  /** The moves asked about, and the step where they settle, to play them afterwards. */
  readonly end: number;
  readonly moves: readonly Move[];
}

function limitOptions(options: number, subject: string): void {
  if (options <= MAX_OPTIONS) return;
  throw new Error(
    `${subject} would make ${count(options, 'choice')}, and a prediction can offer ${MAX_OPTIONS}.`,
  );
}

function subjectOf(prediction: { variable: string } | { truth: string }, { model }: Oracle): Var {
  if ('variable' in prediction) return variableNamed(model, prediction.variable);
  const globals = model.globals.filter(
    ({ name, knownB }) => name === prediction.truth && knownB === null,
  );
  if (globals.length === 0) throw new Error(`The model has no reified ${prediction.truth}.`);
  if (globals.length === 1) return globals[0].b;
  throw new Error(
    `The model reifies ${prediction.truth} ${globals.length} times, so there is no one answer. Ask about a Boolean variable instead.`,
  );
}

type SearchPrediction = Exclude<Prediction, { readonly after: unknown }>;

async function askSearch(prediction: SearchPrediction, oracle: Oracle): Promise<Question> {
  const event = 'first' in prediction ? prediction.first : (prediction.until ?? 'done');
  const { frame, failures } = await searchUntil(oracle, [{ event, nth: 1 }]);
  const about = { several: false, moves: [], end: frame.step };

  if ('among' in prediction) {
    const found = prediction.count === 'failures' ? failures : frame.solutions;
    const options = [...new Set([...prediction.among, found])].sort((a, b) => a - b).map(String);
    limitOptions(options.length, 'These numbers');
    return { ...about, options, correct: [String(found)] };
  }
  const first = frame.current?.event;
  if (first?.type !== 'decision') throw new Error('Search makes no decision here.');
  const { variables } = oracle.model;
  const { domains } = await settle(oracle);
  const options = variables
    .filter(
      ({ origin }, x) =>
        x === first.variable || (origin === 'declared' && rangesSize(domains[x]) > 1),
    )
    .map(({ label }) => label);
  limitOptions(options.length, 'The open variables');
  return { ...about, options, correct: [variables[first.variable].label] };
}

/** Makes the question's options from the model, and gets its answer by running the engine. */
export async function askEngine(prediction: Prediction, oracle: Oracle): Promise<Question> {
  if (!('after' in prediction)) return askSearch(prediction, oracle);
  const { model } = oracle;
  const moves = prediction.after.map((text) => parseMove(text, model));
  const { frame, checks } = await outcomeOf(moves, oracle);
  const about = { moves, end: frame.step };
  if ('count' in prediction) {
    const most = Math.max(checks, 2 * model.globals.filter(({ knownB }) => knownB === null).length);
    limitOptions(most + 1, 'The numbers of checks');
    const options = valuesOf([[0, most]]).map(String);
    return { ...about, options, several: false, correct: [String(checks)] };
  }

  const x = subjectOf(prediction, oracle);
  const say = new Wording(model);
  // Without a move the question is about the first fixpoint, which the options must not give away.
  const domain = moves.length === 0 ? model.variables[x].domain : (await settle(oracle)).domains[x];
  limitOptions(rangesSize(domain), `The values of ${say.name(x)}`);
  const before = valuesOf(domain);
  const labels = (values: readonly number[]): string[] => values.map((v) => say.value(x, v));
  const kept = labels(before.filter((value) => rangesContain(frame.domains[x], value)));
  if (model.variables[x].kind === 'bool') {
    const correct = frame.failed ? FAILS : kept.length === 1 ? kept[0] : 'open';
    const options = ['true', 'false', 'open', FAILS];
    return { ...about, options, several: false, correct: [correct] };
  }
  const correct = frame.failed ? [FAILS] : kept;
  return { ...about, options: [...labels(before), FAILS], several: true, correct };
}

export function isCorrect({ correct }: Question, chosen: readonly string[]): boolean {
  return chosen.length === correct.length && correct.every((option) => chosen.includes(option));
}

const LIST = new Intl.ListFormat('en-GB');

/** Every part of it, however many. */
export function answerOf({ correct }: Question): string {
  return LIST.format(correct).replace(FAILS, 'it fails');
}
