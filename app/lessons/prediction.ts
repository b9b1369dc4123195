import { type Move, rangesContain, valuesOf, type Var } from '../../solver-worker/api.ts';
import { Wording } from '../narration/wording.ts';
import type { Prediction } from './lesson-format.ts';
import { type Oracle, outcomeOf } from './oracle.ts';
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

/** Makes the question's options from the model, and gets its answer by running the engine. */
export async function askEngine(prediction: Prediction, oracle: Oracle): Promise<Question> {
  const { model } = oracle;
  const moves = prediction.after.map((text) => parseMove(text, model));
  const { frame, checks } = await outcomeOf(moves, oracle);
  if ('count' in prediction) {
    const options = valuesOf([[0, Math.max(checks, 2 * model.globals.length)]]).map(String);
    return { options, several: false, correct: [String(checks)], moves, end: frame.step };
  }

  const x = subjectOf(prediction, oracle);
  const say = new Wording(model);
  const before = valuesOf((await oracle.settle(oracle.given)).domains[x]);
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
