import { type ModelView, type Move, rangesSize } from '../../solver-worker/api.ts';
import { count, listOf, Wording } from '../narration/wording.ts';
import type { Act, Condition } from './lesson-format.ts';
import { type Oracle, type Outcome, outcomeOf } from './oracle.ts';
import { variableNamed } from './page-run.ts';

export type Judgement =
  | { readonly state: 'waiting' | 'solved' }
  | { readonly state: 'under-way' | 'missed'; readonly why: string };

export function mayMove(act: Act, name: string, model: ModelView): boolean {
  if (act.on !== undefined) return act.on.includes(name.replace(/\[.*/, ''));
  return model.variables[variableNamed(model, name)].kind === 'int';
}

function brokenRule(act: Act, moves: readonly Move[], model: ModelView): string | null {
  const stray = moves.find(({ variable }) => !mayMove(act, variable, model));
  if (stray) return `Leave ${stray.variable} to the engine.`;
  if (moves.length > act.moves) return `That is more than ${count(act.moves, 'move')}.`;
  if (act.by === 'removing' && moves.some(({ relation }) => relation !== '!=')) {
    return 'Remove a value here, rather than fix the variable.';
  }
  return null;
}

/** Says how the outcome falls short of a condition; null if it does not. */
function shortfall(condition: Condition, { frame, checks }: Outcome, say: Wording): string | null {
  const isFixed = (name: string): boolean =>
    rangesSize(frame.domains[variableNamed(say.model, name)]) === 1;
  const blame = (names: readonly string[], state: string): string | null =>
    names.length === 0 ? null : `${listOf(names)} ${names.length === 1 ? 'is' : 'are'} ${state}.`;

  if ('fixed' in condition) {
    const open = condition.fixed.filter((name) => !isFixed(name));
    return blame(open, 'not fixed');
  }
  if ('open' in condition) return blame(condition.open.filter(isFixed), 'fixed');
  if ('checks' in condition) {
    return checks === condition.checks ? null : `That made ${count(checks, 'check')} run.`;
  }
  if ('verdict' in condition) {
    const reached = frame.globals.some((global) => global[condition.verdict].status === 'yes');
    return reached ? null : `The ${condition.verdict} check has not said yes.`;
  }
  if (!isFixed(condition.variable)) return blame([condition.variable], 'still open');
  const x = variableNamed(say.model, condition.variable);
  const [[value]] = frame.domains[x];
  return value === Number(condition.is) ? null : blame([condition.variable], say.value(x, value));
}

/** Judges the learner's own moves by what the engine makes of them. */
export async function judgeAct(
  act: Act,
  moves: readonly Move[],
  oracle: Oracle,
): Promise<Judgement> {
  if (moves.length === 0) return { state: 'waiting' };
  const broken = brokenRule(act, moves, oracle.model);
  if (broken !== null) return { state: 'missed', why: broken };

  const outcome = await outcomeOf(moves, oracle);
  if (outcome.frame.failed) return { state: 'missed', why: 'That makes the model fail.' };
  const say = new Wording(oracle.model);
  const why = act.goal.map((condition) => shortfall(condition, outcome, say)).find(Boolean);
  if (!why) return { state: 'solved' };
  return { state: moves.length < act.moves ? 'under-way' : 'missed', why };
}
