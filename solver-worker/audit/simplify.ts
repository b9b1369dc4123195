import { isList } from '../flatzinc/expressions.ts';
import type { Restriction } from '../trace/events.ts';
import { type Argument, type Instance, type Term, variablesOf } from './instance.ts';
import { type Action, type Branching, narrow } from './scenario.ts';
import type { Subject } from './subject.ts';
import { runTrial, type Trial } from './trial.ts';
import type { FaultyTrial } from './trials.ts';

/** A scenario that a model can repeat: moves by hand, and then perhaps a search. */
export interface Replay {
  readonly instance: Instance;
  readonly moves: readonly Restriction[];
  readonly branching: Branching | null;
}

/**
 * Turns a faulty trial into a replay from which no move, value or array element can be taken
 * without losing the fault. Null if only the trial's own way of backtracking shows it.
 *
 * @param isAllowed Whether the constraint can be called so, once some elements are gone.
 */
export function simplify(
  subject: Subject,
  { trial, finding }: FaultyTrial,
  isAllowed: (instance: Instance) => boolean,
): (FaultyTrial & { readonly replay: Replay }) | null {
  const firstFaulty = (replays: Iterable<Replay>): ReturnType<typeof simplify> => {
    for (const replay of replays) {
      if (!isAllowed(replay.instance)) continue;
      const candidate = toTrial(trial, replay);
      const found = runTrial(subject, candidate);
      if (found?.fault.kind === finding.fault.kind) {
        return { trial: candidate, finding: found, replay };
      }
    }
    return null;
  };
  let best = firstFaulty(replaysOf(trial.instance, finding.path.flat()));
  while (best !== null) {
    const smaller = firstFaulty(smallerThan(best.replay));
    if (smaller === null) break;
    best = smaller;
  }
  return best;
}

function toTrial(original: Trial, { instance, moves, branching }: Replay): Trial {
  const actions = moves.map((restriction): Action => ({ type: 'move', restriction }));
  if (branching !== null) actions.push({ type: 'solve', ...branching });
  return { ...original, instance, actions, probesWatches: false };
}

/** The path itself; failing that, searches below ever less of it. */
function* replaysOf(instance: Instance, path: readonly Restriction[]): Generator<Replay> {
  yield { instance, moves: path, branching: null };
  const b = instance.domains.length;
  const own = instance.domains.map((_, x) => x);
  const rotations = own.map((x) => [...own.slice(x), ...own.slice(0, x)]);
  const orders = [...rotations, ...rotations.map((order) => order.toReversed())];
  for (let length = path.length; length >= 0; length--) {
    const moves = path.slice(0, length);
    for (const order of orders.flatMap((order) => [
      [...order, b],
      [b, ...order],
    ])) {
      yield { instance, moves, branching: { order, first: 'min' } };
      yield { instance, moves, branching: { order, first: 'max' } };
    }
  }
}

function* smallerThan(replay: Replay): Generator<Replay> {
  const { instance, moves, branching } = replay;
  const { domains, args } = instance;
  const withDomain = (x: number, values: readonly number[]): Instance => ({
    args,
    domains: domains.with(x, values),
  });

  if (branching !== null) yield { ...replay, branching: null };
  for (const length of new Set(args.flatMap((list) => (isList(list) ? [list.length] : [])))) {
    // Arrays of one length may be the columns of a table, so they lose a whole row.
    for (let row = 0; row < length; row++) {
      const shorter = args.map((argument) =>
        isList(argument) && argument.length === length ? argument.toSpliced(row, 1) : argument,
      );
      yield renumber(replay, shorter);
    }
  }
  for (const [i, move] of moves.entries()) {
    const others = moves.toSpliced(i, 1);
    yield { ...replay, moves: others };
    const values = narrow(domains.at(move.variable) ?? [], move);
    if (values.length === 0) continue;
    yield { ...replay, instance: withDomain(move.variable, values), moves: others };
  }
  for (const [x, values] of domains.entries()) {
    for (let i = 0; i < values.length && values.length > 1; i++) {
      yield { ...replay, instance: withDomain(x, values.toSpliced(i, 1)) };
    }
  }
}

/** The replay over `args`, without the variables that they no longer mention. */
function renumber({ instance, moves, branching }: Replay, args: readonly Argument[]): Replay {
  const used = [...new Set(args.flatMap(variablesOf))];
  const numberOf = (x: number): number => [...used, instance.domains.length].indexOf(x);
  const rename = (term: Term): Term =>
    typeof term === 'number' ? term : { variable: numberOf(term.variable) };
  return {
    instance: {
      domains: used.map((x) => instance.domains[x]),
      args: args.map((argument) => {
        if (isList(argument)) return argument.map(rename);
        return typeof argument === 'object' && 'ranges' in argument ? argument : rename(argument);
      }),
    },
    moves: moves
      .map((move) => ({ ...move, variable: numberOf(move.variable) }))
      .filter(({ variable }) => variable >= 0),
    branching: branching && {
      ...branching,
      order: branching.order.map(numberOf).filter((x) => x >= 0),
    },
  };
}
