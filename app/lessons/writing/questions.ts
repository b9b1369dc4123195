/** The words that a prediction or a task starts with, until its author writes others. */
import type { ModelView } from '../../../solver-worker/api.ts';
import { count, listOf, Wording } from '../../narration/wording.ts';
import type { Act, Condition, Page, Prediction } from '../lesson-format.ts';

const code = (text: string): string => `\`${text}\``;

function valueText(name: string, value: number | boolean, model: ModelView): string {
  const x = model.variables.findIndex((variable) => variable.name === name);
  return x < 0 ? String(value) : new Wording(model).value(x, Number(value));
}

function subjects(names: readonly string[], model: ModelView): string {
  const isArray = (name: string): boolean => model.arrays.some((array) => array.name === name);
  const list = listOf(names.map((name) => (isArray(name) ? `all of ${code(name)}` : code(name))));
  return `${list} ${names.length === 1 ? 'is' : 'are'}`;
}

function clauseOf(goal: Condition, model: ModelView): string {
  if ('fixed' in goal) return `${subjects(goal.fixed, model)} fixed`;
  if ('open' in goal) return `${subjects(goal.open, model)} still open`;
  if ('fails' in goal) return 'propagation fails';
  if ('verdict' in goal) return `the ${goal.verdict} check says yes`;
  if ('checks' in goal)
    return goal.checks === 0 ? 'no check runs' : `the engine runs ${count(goal.checks, 'check')}`;
  if ('failures' in goal) {
    const failures = goal.failures ? `at most ${count(goal.failures, 'failure')}` : 'no failure';
    return `search finds a solution with ${failures}`;
  }
  const [verb, value] = 'is' in goal ? ['becomes', goal.is] : ['loses', goal.loses];
  return `${code(goal.variable)} ${verb} ${valueText(goal.variable, value, model)}`;
}

function taskOf({ by, moves, on, goal }: Act, model: ModelView): string {
  if (goal.length === 0) return '';
  const [verb, noun] = {
    fixing: ['Fix', 'variable'],
    removing: ['Remove', 'value'],
    any: ['Make', 'move'],
  }[by ?? 'any'];
  const amount = moves === 1 ? `one ${noun}` : `up to ${count(moves, noun)}`;
  const where = on ? ` in ${listOf(on.map(code), 'or')}` : '';
  const clauses = goal.map((condition) => clauseOf(condition, model));
  return `${verb} ${amount}${where} so that ${listOf(clauses)}.`;
}

function predictionOf(predict: Prediction, hasMoves: boolean, model: ModelView): string {
  if ('first' in predict) return 'Which variable will search decide first?';
  if ('among' in predict) {
    if (hasMoves && !predict.until) return `How many ${predict.count} will search find from here?`;
    return predict.until
      ? `How many ${predict.count} come before the first solution?`
      : `How many ${predict.count} will the whole search have?`;
  }
  const start = predict.after.length
    ? `If ${listOf(predict.after.map(code))}`
    : 'After propagation';
  if ('count' in predict) return `${start}, how many checks will run?`;
  if ('truth' in predict) return `${start}, what will the Boolean of ${code(predict.truth)} be?`;
  const subject = code(predict.variable);
  const { kind } = model.variables.find(({ name }) => name === predict.variable) ?? {};
  return `${start}, ${kind === 'bool' ? `what will ${subject} be` : `which values will ${subject} keep`}?`;
}

export function questionOf(
  { act, predict, moves }: Pick<Page, 'act' | 'predict' | 'moves'>,
  model: ModelView,
): string {
  return act ? taskOf(act, model) : predict ? predictionOf(predict, moves.length > 0, model) : '';
}
