import { allows, negate } from '../engine/atoms.ts';
import type { Relation } from '../run.ts';
import type { Restriction } from '../trace/events.ts';
import type { Box } from './instance.ts';

/** A restriction that fits any domains: both numbers count round whatever is still open. */
export interface Choice {
  readonly variable: number;
  readonly relation: Relation;
  readonly value: number;
}

export type Action =
  /** Makes all its restrictions before propagating. */
  | { readonly type: 'narrow'; readonly choices: readonly Choice[] }
  | { readonly type: 'set-b'; readonly value: 0 | 1 }
  /** Backtracks, and takes the other branch of the oldest level undone. */
  | { readonly type: 'sibling'; readonly levels: number }
  /** Depth-first search, for a few leaves, and back. */
  | { readonly type: 'search'; readonly choices: readonly Choice[] }
  | { readonly type: 'move'; readonly restriction: Restriction }
  | ({ readonly type: 'solve' } & Branching);

/** A whole search that a model's annotation can repeat. */
export interface Branching {
  readonly order: readonly number[];
  readonly first: 'min' | 'max';
}

/** What a scenario drives. Its boxes hold B last. */
export interface Walker {
  readonly box: Box;
  readonly path: readonly (readonly Restriction[])[];
  /** Opens a level, restricts and propagates. On failure it closes the level and returns false. */
  descend(restrictions: readonly Restriction[]): boolean;
  ascend(): void;
}

const SEARCH_NODES = 12;

export function perform(walker: Walker, action: Action): void {
  const b = walker.box.length - 1;
  switch (action.type) {
    case 'narrow': {
      const restrictions = chooseAll(walker.box.slice(0, b), action.choices);
      if (restrictions.length > 0) walker.descend(restrictions);
      return;
    }
    case 'set-b':
      if (walker.box[b].length === 1) return;
      walker.descend([{ variable: b, relation: '=', value: action.value }]);
      return;
    case 'sibling': {
      const depth = Math.max(0, walker.path.length - action.levels);
      const undone = walker.path.at(depth);
      while (walker.path.length > depth) walker.ascend();
      if (undone !== undefined) walker.descend([negate(undone[0])]);
      return;
    }
    case 'search':
      return search(walker, (node) => {
        const choice = action.choices[node % action.choices.length];
        return node < SEARCH_NODES ? choose(walker.box, { ...choice, relation: '=' }) : null;
      });
    case 'move': {
      const { restriction } = action;
      const values = walker.box[restriction.variable];
      const { length } = narrow(values, restriction);
      if (length > 0 && length < values.length) walker.descend([restriction]);
      return;
    }
    case 'solve':
      return search(walker, () => {
        const variable = action.order.find((x) => walker.box[x].length > 1);
        if (variable === undefined) return null;
        return { variable, relation: '=', value: Math[action.first](...walker.box[variable]) };
      });
  }
}

function search(walker: Walker, decide: (node: number) => Restriction | null): void {
  let nodes = 0;
  const explore = (): void => {
    const first = decide(nodes++);
    if (first === null) return;
    for (const branch of [first, negate(first)]) {
      if (!walker.descend([branch])) continue;
      explore();
      walker.ascend();
    }
  };
  explore();
}

function chooseAll(box: Box, choices: readonly Choice[]): Restriction[] {
  const narrowed = [...box];
  return choices.flatMap((choice) => {
    const restriction = choose(narrowed, choice);
    if (restriction === null) return [];
    const { variable } = restriction;
    narrowed[variable] = narrow(narrowed[variable], restriction);
    return [restriction];
  });
}

/** A restriction that removes some value and keeps some value. */
function choose(box: Box, { variable, relation, value }: Choice): Restriction | null {
  const open = box.flatMap((values, x) => (values.length > 1 ? [x] : []));
  if (open.length === 0) return null;
  const x = open[variable % open.length];
  const candidates = box[x].slice(relation === '>=' ? 1 : 0, relation === '<=' ? -1 : undefined);
  return { variable: x, relation, value: candidates[value % candidates.length] };
}

export function narrow(values: readonly number[], restriction: Restriction): number[] {
  return values.filter((value) => allows(restriction, value));
}

/** The restrictions that take `from` down to `to`. */
export function restrictionsBetween(from: Box, to: Box): Restriction[] {
  return from.flatMap((values, variable): Restriction[] => {
    const removed = values.filter((value) => !to[variable].includes(value));
    if (removed.length > 0 && to[variable].length === 1) {
      return [{ variable, relation: '=', value: to[variable][0] }];
    }
    return removed.map((value) => ({ variable, relation: '!=', value }));
  });
}
