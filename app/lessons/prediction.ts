import { type Move, rangesContain, valuesOf, type Var } from '../../solver-worker/api.ts';
import { Wording } from '../narration/wording.ts';
import type { Prediction } from './lesson-format.ts';
import { HORIZON, type Oracle, outcomeOf } from './oracle.ts';
import { parseMove, variableNamed } from './page-run.ts';

export const FAILS = 'It fails';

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

function subjectOf(prediction: { variable: string } | { truth: string }, { model }: Oracle): Var {
  if ('variable' in prediction) return variableNamed(model, prediction.variable);
  const global = model.globals.find(({ name }) => name === prediction.truth);
  if (global === undefined) throw new Error(`This model has no ${prediction.truth}.`);
  return global.b;
}

type SearchPrediction = Exclude<Prediction, { readonly after: unknown }>;

async function askSearch(prediction: SearchPrediction, oracle: Oracle): Promise<Question> {
  const steps = await oracle.steps(HORIZON);
  const lasts = 'first' in prediction ? ['decision'] : ['done', prediction.until];
  const last = steps.find(({ event }) => lasts.includes(event.type));
  if (last === undefined) throw new Error('This search is too long to ask about.');
  const about = { several: false, moves: [], end: last.step };

  if ('among' in prediction) {
    const type = prediction.count === 'failures' ? 'fail' : 'solution';
    const found = steps.slice(0, last.step).filter(({ event }) => event.type === type).length;
    const options = [...new Set([...prediction.among, found])].sort((a, b) => a - b).map(String);
    return { ...about, options, correct: [String(found)] };
  }
  const { variables } = oracle.model;
  const options = variables.filter(({ origin }) => origin === 'declared').map(({ label }) => label);
  const correct = last.event.type === 'decision' ? [variables[last.event.variable].label] : [];
  return { ...about, options, correct };
}

/** Makes the question's options from the model, and gets its answer by running the engine. */
export async function askEngine(prediction: Prediction, oracle: Oracle): Promise<Question> {
  if (!('after' in prediction)) return askSearch(prediction, oracle);
  const { model } = oracle;
  const moves = prediction.after.map((text) => parseMove(text, model));
  const { frame, checks } = await outcomeOf(moves, oracle);
  if ('count' in prediction) {
    const options = valuesOf([[0, Math.max(checks, 2 * model.globals.length)]]).map(String);
    return { options, several: false, correct: [String(checks)], moves, end: frame.step };
  }

  const x = subjectOf(prediction, oracle);
  const say = new Wording(model);
  // Without a move the question is about the first fixpoint, which the options must not give away.
  const before = valuesOf(
    moves.length === 0 ? model.variables[x].domain : (await oracle.settle(oracle.given)).domains[x],
  );
  const labels = (values: readonly number[]): string[] => values.map((v) => say.value(x, v));
  const kept = labels(before.filter((value) => rangesContain(frame.domains[x], value)));
  if (model.variables[x].kind === 'bool') {
    const correct = frame.failed ? FAILS : kept.length === 1 ? kept[0] : 'open';
    return {
      options: ['true', 'false', 'open', FAILS],
      several: false,
      correct: [correct],
      moves,
      end: frame.step,
    };
  }
  const correct = frame.failed ? [FAILS] : kept;
  return { options: [...labels(before), FAILS], several: true, correct, moves, end: frame.step };
}

export function isCorrect({ correct }: Question, chosen: readonly string[]): boolean {
  return chosen.length === correct.length && correct.every((option) => chosen.includes(option));
}
