import { type Move, type Range, type Relation, rangesSize } from '../../solver-worker/api.ts';
import { judgeAct, movable } from './act.ts';
import type { Act } from './lesson-format.ts';
import { parseMove } from './move-text.ts';
import { type Oracle, settle } from './oracle.ts';

export const MAX_ATTEMPTS = 2000;

/** Moves within a task's rules that pass it and that fail it, where some were found. */
export interface Attempts {
  passing?: readonly Move[];
  failing?: readonly Move[];
  /** Whether what was not found does not exist. */
  isExhaustive: boolean;
}

const RELATIONS: Record<NonNullable<Act['by']> | 'any', readonly Relation[]> = {
  fixing: ['='],
  removing: ['!='],
  any: ['=', '!=', '<=', '>='],
};

/** Every move that the task allows and that changes one of these domains. */
function* movesOn(
  domains: readonly (readonly Range[])[],
  act: Act,
  { model }: Oracle,
): Generator<Move> {
  const open = movable(act, model).filter((x) => rangesSize(domains[x]) > 1);
  for (const relation of RELATIONS[act.by ?? 'any']) {
    for (const x of open) {
      const [least, greatest] = [domains[x][0][0], domains[x][domains[x].length - 1][1]];
      for (const [from, to] of domains[x]) {
        for (let value = from; value <= to; value++) {
          // A bound at either end changes nothing, or fixes the variable.
          const isBound = relation === '<=' || relation === '>=';
          if (isBound && (value === least || value === greatest)) continue;
          yield { variable: model.variables[x].name, relation, value };
        }
      }
    }
  }
}

/** Plays the learner, through the same judge, until the task has been both passed and failed. */
export async function attemptAct(act: Act, oracle: Oracle): Promise<Attempts> {
  const found: Attempts = { isExhaustive: true };
  const example = act.example?.map((text) => parseMove(text, oracle.model)) ?? [];
  if ((await judgeAct(act, example, oracle)).state === 'solved') found.passing = example;

  // Checks, watches and restarts remember the way to a state, and domains do not.
  const hasMemory = act.goal.some(
    (goal) => 'checks' in goal || 'verdict' in goal || 'failures' in goal,
  );
  const explored = new Set<string>();
  let left = MAX_ATTEMPTS;
  const isOver = (): boolean => Boolean(found.passing && found.failing) || !found.isExhaustive;

  async function extend(made: readonly Move[]): Promise<void> {
    const { domains } = await settle(oracle, made);
    const key = JSON.stringify([made.length, hasMemory ? made : domains]);
    if (explored.has(key)) return;
    explored.add(key);
    const unfinished: Move[][] = [];
    for (const move of movesOn(domains, act, oracle)) {
      if (left-- === 0) found.isExhaustive = false;
      if (isOver()) return;
      const moves = [...made, move];
      const { state } = await judgeAct(act, moves, oracle);
      if (state === 'solved') found.passing ??= moves;
      else if (state === 'missed') found.failing ??= moves;
      else unfinished.push(moves);
    }
    for (const moves of unfinished) if (!isOver()) await extend(moves);
  }

  await extend([]);
  return found;
}
