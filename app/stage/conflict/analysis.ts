import type { Conflict, ConflictAtom } from '../../../solver-worker/api.ts';

/** Where an atom stands at some turn of the analysis. `ahead`: the cut has not reached it. */
export type Standing = 'ahead' | 'cut' | 'point' | 'resolved' | 'dropped';

/** In the place of a node's number. */
export const FAILURE = -1;

/**
 * A conflict in turns: 0 is the failure, each of the next is a resolution, and the last is the
 * nogood. The engine has `x = 3` as two bounds, which are shown as one atom.
 */
export class Analysis {
  readonly nodes: readonly ConflictAtom[];
  readonly failure: readonly number[];
  readonly resolved: readonly number[];
  readonly dropped: readonly number[];
  /** The implication point, and its level. */
  readonly point: number;
  readonly level: number;
  readonly lastTurn: number;

  /** By node, the turns at which it joins the cut and is resolved. */
  private readonly joins: readonly number[];
  private readonly leaves: readonly number[];

  constructor(readonly conflict: Conflict) {
    const { nodes, renumber } = withBoundsJoined(conflict);
    this.nodes = nodes;
    this.failure = renumber(conflict.failure);
    this.resolved = renumber(conflict.resolved);
    this.dropped = renumber(conflict.dropped);
    this.lastTurn = this.resolved.length + 1;

    const joins = (this.joins = nodes.map(() => Infinity));
    const leaves = (this.leaves = nodes.map(() => Infinity));
    for (const node of this.failure) joins[node] = 0;
    this.resolved.forEach((node, i) => {
      leaves[node] = i + 1;
      for (const cause of nodes[node].antecedents) joins[cause] = Math.min(joins[cause], i + 1);
    });
    this.point = leaves.lastIndexOf(Infinity);
    this.level = nodes[this.point].level;
  }

  standing(node: number, turn: number): Standing {
    if (this.leaves[node] <= turn) return 'resolved';
    if (this.joins[node] > turn) return 'ahead';
    if (turn < this.lastTurn) return 'cut';
    return node === this.point ? 'point' : this.dropped.includes(node) ? 'dropped' : 'cut';
  }

  /** The atoms that cannot all hold. */
  cut(turn: number): number[] {
    const isInCut = (node: number): boolean => ['cut', 'point'].includes(this.standing(node, turn));
    return [...this.nodes.keys()].filter(isInCut);
  }

  /** The node that a turn resolves, if it resolves one. */
  resolvedAt(turn: number): number | null {
    return this.resolved[turn - 1] ?? null;
  }

  causesOf(node: number): readonly number[] {
    return node === FAILURE ? this.failure : this.nodes[node].antecedents;
  }

  /** The atoms that a turn brings into the cut. */
  broughtAt(turn: number): readonly number[] {
    const node = this.resolvedAt(turn);
    return turn === 0 ? this.failure : node === null ? [] : this.nodes[node].antecedents;
  }
}

function withBoundsJoined(conflict: Conflict): {
  nodes: ConflictAtom[];
  renumber: (nodes: readonly number[]) => number[];
} {
  const [resolved, dropped] = [new Set(conflict.resolved), new Set(conflict.dropped)];
  const nodes: ConflictAtom[] = [];
  const numbers: number[] = [];
  const renumber = (list: readonly number[]): number[] => [...new Set(list.map((i) => numbers[i]))];
  conflict.nodes.forEach((node, i) => {
    const antecedents = renumber(node.antecedents);
    const last = nodes.at(-1);
    const sharesFate = [resolved, dropped].every((fate) => fate.has(i) === fate.has(i - 1));
    if (last !== undefined && sharesFate && areHalves(last, node)) {
      const both = new Set([...last.antecedents, ...antecedents]);
      both.delete(nodes.length - 1);
      const atom = { ...last.atom, relation: '=' } as const;
      nodes[nodes.length - 1] = { ...last, atom, antecedents: [...both] };
    } else nodes.push({ ...node, antecedents });
    numbers.push(nodes.length - 1);
  });
  return { nodes, renumber };
}

/** Whether one step fixed a variable, and these are its two bounds. */
function areHalves(a: ConflictAtom, b: ConflictAtom): boolean {
  return (
    a.step === b.step &&
    a.cause === b.cause &&
    a.atom.value === b.atom.value &&
    [a.atom.relation, b.atom.relation].sort().join() === '<=,>='
  );
}
