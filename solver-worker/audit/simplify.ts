import { isList, isSet } from '../flatzinc/model.ts';
import type { Restriction } from '../trace/events.ts';
import { type Argument, type Instance, type Term, variablesOf } from './instance.ts';
import { type Action, type Branching, narrow } from './scenario.ts';
import type { Subject } from './subject.ts';
import { runTrial, type Trial } from './trial.ts';
import type { FaultyTrial } from './trials.ts';

/** A scenario that a model can repeat: moves by hand, and then perhaps a search. */
export interface Replay {
  readonly instance: Instance;
  readonly b: Trial['b'];
  readonly moves: readonly Restriction[];
  readonly branching: Branching | null;
}

export type Shortening = (args: readonly Argument[]) => Iterable<readonly Argument[]>;

/**
 * Turns a faulty trial into a replay from which no move, value or array element can be taken
 * without losing the fault. Null if only the trial's own way of backtracking shows it.
 *
 * @param isAllowed Whether the constraint can be called so, once some elements are gone.
 * @param shorter Further ways to drop elements, for arguments that are more than lists.
 */
export function simplify(
  subject: Subject,
  { trial, finding }: FaultyTrial,
  isAllowed: (instance: Instance) => boolean,
  shorter: Shortening = () => [],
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
  let best = firstFaulty(replaysOf(trial, finding.path.flat()));
  while (best !== null) {
    // A case that has become smaller may no longer need its search.
    const direct = best.replay.branching && directReplays(best.trial, best.finding.path.flat());
    const smaller = firstFaulty(direct ?? []) ?? firstFaulty(smallerThan(best.replay, shorter));
    if (smaller === null) break;
    best = smaller;
  }
  return best;
}

/**
 * Some faults are only a difference between two runs, of which the fresh one may be the wrong one.
 * If a fresh start on the same domains goes wrong by itself, that is the fault to name.
 */
export function sharpen(subject: Subject, found: FaultyTrial): FaultyTrial {
  const { trial, finding } = found;
  if (!['not-a-fixpoint', 'runs-differ', 'slept'].includes(finding.fault.kind)) return found;
  const moves = finding.path.flat();
  const box = finding.domains.map((values, x) =>
    moves.filter(({ variable }) => variable === x).reduce(narrow, values),
  );
  if (box.some((values) => values.length === 0)) return found;
  const instance = { args: trial.instance.args, domains: box.slice(0, -1) };
  const fresh = toTrial(trial, { instance, b: box[box.length - 1], moves: [], branching: null });
  const direct = runTrial(subject, fresh);
  return direct === null ? found : { trial: fresh, finding: direct };
}

function toTrial(original: Trial, { instance, b, moves, branching }: Replay): Trial {
  const actions = moves.map((restriction): Action => ({ type: 'move', restriction }));
  if (branching !== null) actions.push({ type: 'solve', ...branching });
  const scrutiny = original.scrutiny === 'beyond' ? 'scenario' : original.scrutiny;
  return { ...original, instance, b, actions, scrutiny };
}

function* directReplays(trial: Trial, path: readonly Restriction[]): Generator<Replay> {
  const { instance } = trial;
  const b = instance.domains.length;
  if (trial.b.length === 1) {
    // B set by hand shows more than a B that the compiler knew.
    const setB: Restriction = { variable: b, relation: '=', value: trial.b[0] };
    yield { instance, b: [0, 1], moves: [setB, ...path], branching: null };
  }
  yield { instance, b: trial.b, moves: path, branching: null };
}

/** The path itself; failing that, searches below ever less of it. */
function* replaysOf(trial: Trial, path: readonly Restriction[]): Generator<Replay> {
  yield* directReplays(trial, path);
  const { instance } = trial;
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
      yield { instance, b: trial.b, moves, branching: { order, first: 'min' } };
      yield { instance, b: trial.b, moves, branching: { order, first: 'max' } };
    }
  }
}

function* smallerThan(replay: Replay, shorten: Shortening): Generator<Replay> {
  const { instance, moves, branching } = replay;
  const { domains, args } = instance;
  const withDomain = (x: number, values: readonly number[]): Instance => ({
    args,
    domains: domains.with(x, values),
  });

  if (branching !== null) yield { ...replay, branching: null };
  for (const shorter of shorten(args)) yield renumber(replay, shorter);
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
    if (values.length > 1 || domains.length === 1) continue;
    yield renumber(
      replay,
      mapVariables(args, (y) => (y === x ? values[0] : { variable: y })),
    );
  }
}

/** The replay over `args`, without the variables that they no longer mention. */
function renumber({ instance, b, moves, branching }: Replay, args: readonly Argument[]): Replay {
  const used = [...new Set(args.flatMap(variablesOf))];
  const numberOf = (x: number): number => [...used, instance.domains.length].indexOf(x);
  return {
    instance: {
      domains: used.map((x) => instance.domains[x]),
      args: mapVariables(args, (x) => ({ variable: numberOf(x) })),
    },
    b,
    moves: moves
      .map((move) => ({ ...move, variable: numberOf(move.variable) }))
      .filter(({ variable }) => variable >= 0),
    branching: branching && {
      ...branching,
      order: branching.order.map(numberOf).filter((x) => x >= 0),
    },
  };
}

export function mapVariables(args: readonly Argument[], replace: (x: number) => Term): Argument[] {
  const mapTerm = (term: Term): Term => (typeof term === 'number' ? term : replace(term.variable));
  return args.map((argument) => {
    if (isList(argument)) return argument.map(mapTerm);
    return isSet(argument) ? argument : mapTerm(argument);
  });
}
