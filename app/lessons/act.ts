import {
  type ModelView,
  type Move,
  rangesContain,
  rangesSize,
  type Var,
} from '../../solver-worker/api.ts';
import { count, listOf, Wording } from '../narration/wording.ts';
import type { Act, Condition } from './lesson-format.ts';
import { variableNamed, variablesNamed } from './move-text.ts';
import { type Oracle, type Outcome, outcomeOf, searchUntil } from './oracle.ts';

export type Judgement =
  | { readonly state: 'waiting' | 'solved' }
  | { readonly state: 'under-way' | 'missed'; readonly why: string };

/** The variables that a task lets the learner move. */
export function movable({ on }: Act, model: ModelView): Var[] {
  if (on !== undefined) return [...new Set(on.flatMap((name) => variablesNamed(model, name)))];
  return model.variables.flatMap(({ kind, origin }, x) =>
    kind === 'int' && origin === 'declared' ? [x] : [],
  );
}

function brokenRule(act: Act, moves: readonly Move[], model: ModelView): string | null {
  const allowed = movable(act, model);
  const stray = moves.find(({ variable }) => !allowed.includes(variableNamed(model, variable)));
  if (stray) return `Leave ${stray.variable} to the engine.`;
  if (moves.length > act.moves) return `That is more than ${count(act.moves, 'move')}.`;
  if (act.by === 'removing' && moves.some(({ relation }) => relation !== '!=')) {
    return 'Remove one value at a time here.';
  }
  if (act.by === 'fixing' && moves.some(({ relation }) => relation !== '=')) {
    return 'Fix a variable here, rather than remove values.';
  }
  return null;
}

/** Says how the state at a fixpoint falls short of a condition; null if it does not. */
export function shortfall(
  condition: Exclude<Condition, { failures: number }>,
  { frame, checks }: Outcome,
  say: Wording,
): string | null {
  const isFixed = (x: Var): boolean => rangesSize(frame.domains[x]) === 1;
  const named = (names: readonly string[]): Var[] =>
    names.flatMap((name) => variablesNamed(say.model, name));
  const blame = (variables: readonly Var[], state: string): string | null => {
    const names = variables.map((x) => say.name(x));
    return names.length ? `${listOf(names)} ${names.length === 1 ? 'is' : 'are'} ${state}.` : null;
  };

  if ('fails' in condition) return frame.failed ? null : 'Nothing has failed.';
  if ('fixed' in condition) {
    const open = named(condition.fixed).filter((x) => !isFixed(x));
    return blame(open, 'not fixed');
  }
  if ('open' in condition) return blame(named(condition.open).filter(isFixed), 'fixed');
  if ('checks' in condition) {
    return checks === condition.checks ? null : `That made ${count(checks, 'check')} run.`;
  }
  if ('verdict' in condition) {
    const reached = frame.globals.some((global) => global[condition.verdict].status === 'yes');
    return reached ? null : `The ${condition.verdict} check has not said yes.`;
  }
  const x = variableNamed(say.model, condition.variable);
  if ('loses' in condition) {
    const lost = Number(condition.loses);
    const isKept = rangesContain(frame.domains[x], lost);
    return isKept ? `${say.name(x)} can still be ${say.value(x, lost)}.` : null;
  }
  if (!isFixed(x)) return blame([x], 'still open');
  const [[value]] = frame.domains[x];
  return value === Number(condition.is) ? null : blame([x], say.value(x, value));
}

async function searchShortfall(
  allowed: number,
  moves: readonly Move[],
  oracle: Oracle,
): Promise<string | null> {
  const stops = [
    { event: 'solution', nth: 1 },
    { event: 'fail', nth: allowed + 1 },
  ] as const;
  const { frame, failures } = await searchUntil(oracle, stops, moves);
  if (frame.solutions > 0) return null;
  if (failures <= allowed) return 'That leaves no solution.';
  const often = allowed === 0 ? '' : ` more than ${count(allowed, 'time')}`;
  return `From there, search fails${often} before it has a solution.`;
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
  if (outcome.frame.failed && !act.goal.some((condition) => 'fails' in condition))
    return { state: 'missed', why: 'That makes the model fail.' };
  const { failed, domains } = outcome.frame;
  const isStuck = movable(act, oracle.model).every((x) => rangesSize(domains[x]) === 1);
  const isOver = failed || isStuck || moves.length === act.moves;
  const say = new Wording(oracle.model);
  for (const condition of act.goal) {
    const why =
      'failures' in condition
        ? await searchShortfall(condition.failures, moves, oracle)
        : shortfall(condition, outcome, say);
    if (why !== null) return { state: isOver ? 'missed' : 'under-way', why };
  }
  return { state: 'solved' };
}
