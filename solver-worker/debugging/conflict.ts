import type { ConflictGraph, ConflictNode } from '../learning/observer.ts';
import type { Actor, Atom, FailEvent, LearnEvent } from '../trace/events.ts';
import { pathTo } from '../trace/frame-reader.ts';
import { stepsMaking, type TracedRun } from './why.ts';

export interface ConflictAtom extends ConflictNode {
  /** Who implied it, if a propagator did. */
  readonly actor: Actor | null;
  /** The step that made it true. */
  readonly step: number;
}

/** The analysis of a failure, as the engine made it. */
export interface Conflict extends Omit<ConflictGraph, 'failedBy'> {
  /** The one that learns. */
  readonly step: number;
  readonly failed: FailEvent;
  readonly learnt: LearnEvent;
  readonly nodes: readonly ConflictAtom[];
  /** The decision that opened each level of the nodes. */
  readonly decisions: ReadonlyMap<number, Atom>;
  /** The level that the search goes back to. */
  readonly backTo: number;
}

/** Null unless it is a `learn` step in the window. */
export function conflictAt(run: TracedRun, step: number): Conflict | null {
  const { trace } = run;
  if (!trace.isInWindow(step) || trace.steps.type(step) !== 'learn') return null;
  const learnt = trace.event(step) as LearnEvent;
  const graph = trace.graphOf(step);
  const choices = pathTo(trace, trace.stateAt(step).lastDecision, Infinity)
    .map(({ event }) => event)
    .filter(({ branch }) => branch === 'first');
  const atoms = graph.nodes.map(({ atom }) => atom);
  const steps = stepsMaking(run, atoms, step);
  const nodes = graph.nodes.map((node, i): ConflictAtom => {
    const by = node.cause === 'propagator' ? trace.shape.propagators[node.by] : null;
    return { ...node, actor: by && { constraint: by.constraint, role: by.role }, step: steps[i] };
  });
  return {
    ...graph,
    step,
    failed: trace.event(step - 1) as FailEvent,
    learnt,
    nodes,
    decisions: new Map(nodes.map(({ level }) => [level, choices[level - 1]])),
    backTo: choices.filter(({ depth }) => depth <= learnt.depth).length,
  };
}
