import type { GlobalState, Literal, Var } from '../../../solver-worker/api.ts';

/** The letter on a watch names its owner: a check, or the constraint or negation that was posted. */
export const WATCH_TAGS = { entailment: 'E', disentailment: 'D', posted: 'P' } as const;

export interface WatchMark {
  /** Kept when the watch moves, so that its ring is seen to travel. */
  readonly id: number;
  readonly owner: keyof typeof WATCH_TAGS;
  readonly literal: Literal;
  readonly fired: boolean;
}

function keyOf({ variable, kind, value }: Literal): string {
  return `${variable} ${kind} ${value}`;
}

/** By identity: a frame shares with the one before it what has not changed. */
export function haveSameWatches(a: GlobalState | null, b: GlobalState | null): boolean {
  return (
    a?.entailment === b?.entailment &&
    a?.disentailment === b?.disentailment &&
    a?.postedWatches === b?.postedWatches
  );
}

/**
 * The watches of a constraint, matched with those drawn before. A watch that stayed keeps its ring;
 * one that moved takes a ring that was left, on the same variable if there is one.
 */
export function followWatches(
  state: GlobalState | null,
  before: readonly WatchMark[],
): WatchMark[] {
  if (state === null) return [];
  let nextId = before.reduce((most, { id }) => Math.max(most, id), 0) + 1;

  function follow(
    owner: WatchMark['owner'],
    watches: readonly Literal[],
    fired: Literal | null,
  ): WatchMark[] {
    const wanted = new Map(watches.map((literal) => [keyOf(literal), literal]));
    const old = new Map(
      before.filter((mark) => mark.owner === owner).map((mark) => [keyOf(mark.literal), mark]),
    );
    const left = new Set([...old].filter(([key]) => !wanted.has(key)).map(([, mark]) => mark));
    const leftOn = new Map<Var, WatchMark>([...left].map((mark) => [mark.literal.variable, mark]));
    const take = (mark: WatchMark | undefined): number | undefined =>
      mark && left.delete(mark) ? mark.id : undefined;

    const near = [...wanted].map(
      ([key, { variable }]) => old.get(key)?.id ?? take(leftOn.get(variable)),
    );
    return [...wanted].map(([key, literal], i) => ({
      id: near[i] ?? take(left.values().next().value) ?? nextId++,
      owner,
      literal,
      fired: fired !== null && key === keyOf(fired),
    }));
  }

  return [
    ...follow('disentailment', state.disentailment.watches, state.disentailment.fired),
    ...follow('entailment', state.entailment.watches, state.entailment.fired),
    ...follow('posted', state.postedWatches, null),
  ];
}
