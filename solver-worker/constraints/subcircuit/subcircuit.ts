import { explainMinimally } from '../../algorithms/deletion-filter.ts';
import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { LINEAR_TIME, ON_CHANGE, Propagator } from '../../engine/propagator.ts';
import { rangesContain } from '../../engine/ranges.ts';
import type { Explanation, Premises, Reason } from '../../engine/reason.ts';
import { tourRefuter } from '../circuit/graph.ts';

/**
 * The nodes that are not their own successors form at most one cycle. A path of fixed successors
 * may close only if it holds every node that cannot be left out. Post `all_different` with it.
 */
export class Subcircuit extends Propagator implements Reason {
  private readonly isEntered: Uint8Array;
  private readonly isVisited: Uint8Array;

  /** @param first The value that stands for node 0. */
  constructor(
    engine: Engine,
    successors: readonly Var[],
    private readonly first: number,
  ) {
    super(engine, successors, LINEAR_TIME);
    this.isEntered = new Uint8Array(successors.length);
    this.isVisited = new Uint8Array(successors.length);
  }

  attach(): void {
    this.wakeOn(ON_CHANGE);
  }

  propagate(): boolean {
    const { engine, scope, first, isEntered, isVisited } = this;
    isEntered.fill(0);
    isVisited.fill(0);
    let required = 0;
    for (let node = 0; node < scope.length; node++) {
      const x = scope[node];
      if (!engine.setMin(x, first, this) || !engine.setMax(x, first + scope.length - 1, this))
        return false;
    }
    for (let node = 0; node < scope.length; node++) {
      if (this.isRequired(node)) required++;
      if (engine.isFixed(scope[node]) && isEntered[this.successor(node)]++ > 0)
        return engine.fail(this, node);
    }
    for (let node = 0; node < scope.length; node++) {
      if (isEntered[node] === 1 || !engine.isFixed(scope[node])) continue;
      let end = node;
      let inside = 0;
      for (; engine.isFixed(scope[end]); end = this.successor(end)) {
        isVisited[end] = 1;
        inside++;
      }
      if (this.isRequired(end)) inside++;
      // The rest was worked out from the domains as they were, so a change starts it again.
      if (inside < required && engine.contains(scope[end], first + node)) {
        return engine.remove(scope[end], first + node, this, node);
      }
    }
    for (let node = 0; node < scope.length; node++) {
      const isOnCycle = isVisited[node] === 0 && engine.isFixed(scope[node]);
      if (isOnCycle && this.isRequired(node)) return this.leaveOutAllBut(node);
    }
    return true;
  }

  /** @param node The second to enter some node, the head of a path, or one on a closed cycle. */
  explain(why: Premises, node: number): Explanation {
    const { engine, scope, first } = this;
    const relation = why.claim?.relation;
    const explanation: Explanation = { kind: 'one-tour', successors: scope };
    // A bound only keeps a successor among the nodes.
    if (relation === '>=' || relation === '<=') return explanation;
    explainMinimally(why, tourRefuter({ successors: scope, first }, true), (draft) => {
      if (relation === undefined) {
        const rival = scope.findIndex(
          (x) => engine.isFixed(x) && engine.min(x) === engine.min(scope[node]),
        );
        draft.bounds(scope[rival]);
        return draft.bounds(scope[node]);
      }
      const path = new Set([node]);
      for (const step of path) {
        if (!engine.isFixed(scope[step])) break;
        draft.bounds(scope[step]);
        path.add(this.successor(step));
      }
      if (relation === '=') return;
      const missed = [...scope.keys()].filter(
        (other) => !path.has(other) && this.isRequired(other),
      );
      const isDeclared = (other: number): boolean =>
        !rangesContain(engine.declared(scope[other]), first + other);
      if (!missed.some(isDeclared)) draft.lacks(scope[missed[0]], first + missed[0]);
    });
    return explanation;
  }

  private leaveOutAllBut(start: number): boolean {
    const { engine, scope, isVisited } = this;
    isVisited.fill(0);
    for (let node = start; isVisited[node] === 0; node = this.successor(node)) isVisited[node] = 1;
    for (let node = 0; node < scope.length; node++) {
      if (isVisited[node] === 0 && !engine.fix(scope[node], this.first + node, this, start))
        return false;
    }
    return this.retire();
  }

  private isRequired(node: number): boolean {
    return !this.engine.contains(this.scope[node], this.first + node);
  }

  private successor(node: number): number {
    return this.engine.min(this.scope[node]) - this.first;
  }
}
