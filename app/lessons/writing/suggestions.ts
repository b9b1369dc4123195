/** First versions of a prediction and of a task, from what the engine makes of some moves. */
import {
  type Frame,
  type Move,
  rangesContain,
  rangesSize,
  type Var,
} from '../../../solver-worker/api.ts';
import type { Act, Condition, Prediction } from '../lesson-format.ts';
import { variableNamed, writeMove } from '../move-text.ts';
import { type Oracle, settle } from '../oracle.ts';
import { MAX_OPTIONS } from '../prediction.ts';

type Domains = Frame['domains'];

/** A goal that names more is no longer read at a glance. */
const MAX_NAMED = 4;

function openIn(domains: Domains, { model }: Oracle): Var[] {
  return model.variables.flatMap(({ origin }, x) =>
    origin === 'declared' && !model.clues?.has(x) && rangesSize(domains[x]) > 1 ? [x] : [],
  );
}

/** The open variables that the moves change, other than those moved. */
function consequences(
  before: Domains,
  now: Domains,
  moves: readonly Move[],
  oracle: Oracle,
): Var[] {
  const moved = moves.map(({ variable }) => variableNamed(oracle.model, variable));
  return openIn(before, oracle).filter(
    (x) => !moved.includes(x) && rangesSize(now[x]) < rangesSize(before[x]),
  );
}

/** @param asked The moves to ask about; null to have one chosen. */
export async function suggestPrediction(
  asked: readonly Move[] | null,
  oracle: Oracle,
): Promise<Prediction> {
  const { model } = oracle;
  const { domains: settled } = await settle(oracle);
  const before = asked?.length === 0 ? model.variables.map(({ domain }) => domain) : settled;
  const open = openIn(before, oracle);
  const moves =
    asked ??
    open.slice(0, 1).map((x): Move => ({
      variable: model.variables[x].name,
      relation: '=',
      value: before[x][0][0],
    }));
  const { domains } = await settle(oracle, moves);
  const candidates = [...consequences(before, domains, moves, oracle), ...open.slice(1), ...open];
  const x = candidates.find((y) => rangesSize(before[y]) <= MAX_OPTIONS) ?? candidates.at(0);
  if (x === undefined) return { count: 'solutions', among: [0, 1, 2] };
  return { after: moves.map((move) => writeMove(move, model)), variable: model.variables[x].name };
}

async function goalOf(moves: readonly Move[], oracle: Oracle): Promise<Condition[]> {
  const [{ domains: start }, now] = [await settle(oracle), await settle(oracle, moves)];
  const { variables, arrays } = oracle.model;
  if (now.failed) return [{ fails: true }];
  const isFixed = (x: Var): boolean => rangesSize(now.domains[x]) === 1;
  const fixed = consequences(start, now.domains, moves, oracle).filter(isFixed);
  const b = fixed.find((x) => variables[x].kind === 'bool');
  if (b !== undefined) return [{ variable: variables[b].name, is: now.domains[b][0][0] === 1 }];
  const whole = arrays.filter(
    ({ elements }) => elements.every(isFixed) && elements.some((x) => fixed.includes(x)),
  );
  const single = fixed.filter((x) => !whole.some(({ elements }) => elements.includes(x)));
  const names = [...whole, ...single.map((x) => variables[x])].map(({ name }) => name);
  if (names.length > 0) return [{ fixed: names.slice(0, MAX_NAMED) }];
  // What the last move did, so that all of them matter.
  const { domains: before } = await settle(oracle, moves.slice(0, -1));
  const changed = consequences(before, now.domains, moves, oracle);
  return changed.slice(0, 1).map((x) => {
    // A value that went is next to one that stayed, or at the end of a range.
    const edges = [
      ...before[x].flat(),
      ...now.domains[x].flatMap(([min, max]) => [min - 1, max + 1]),
    ];
    const lost = edges.filter(
      (v) => rangesContain(before[x], v) && !rangesContain(now.domains[x], v),
    );
    return { variable: variables[x].name, loses: lost[0] };
  });
}

/** The task that these moves solve. It has no goal if nothing follows from them. */
export async function suggestAct(moves: readonly Move[], oracle: Oracle): Promise<Act> {
  const { model } = oracle;
  const goal = await goalOf(moves, oracle);
  const isAll = (wanted: Move['relation']): boolean =>
    moves.every(({ relation }) => relation === wanted);
  const moved = moves.map(({ variable }) => model.variables[variableNamed(model, variable)]);
  const isUsual = moved.every(({ kind, origin }) => kind === 'int' && origin === 'declared');
  const groups = moved.map(({ name, array }) => (array === null ? name : model.arrays[array].name));
  return {
    by: isAll('=') ? 'fixing' : isAll('!=') ? 'removing' : undefined,
    moves: moves.length,
    on: isUsual ? undefined : [...new Set(groups)],
    goal,
    example: moves.map((move) => writeMove(move, model)),
  };
}
