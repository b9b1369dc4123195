import { NO_PROPAGATOR } from '../engine/scheduler.ts';
import type { Analysis } from './analysis.ts';
import { decode } from './atom-codes.ts';
import { type Entry, NONE } from './atom-trail.ts';
import type { Implications } from './implications.ts';
import { NUMBER } from './nogood-arena.ts';
import type { Nogoods } from './nogoods.ts';
import type { ConflictGraph, ConflictNode } from './observer.ts';

/** Retraces the latest analysis, which must not have been followed by its backjump yet. */
export function conflictGraph(
  implications: Implications,
  { cut, resolved }: Analysis,
  nogoods: Nogoods,
  failedBy: number,
): ConflictGraph {
  const { trail, atoms } = implications;
  const entries = cut.entries.toSorted((a, b) => a - b);
  const indices = new Map(entries.map((entry, index) => [entry, index]));
  const indexOf = (entry: Entry): number => indices.get(entry) as number;
  const wasResolved = new Set(resolved);

  const pushedNodes = (): number[] => {
    const nodes = new Set<number>();
    for (let at = 0; at < atoms.top; at += 2) {
      const entry = trail.locate(atoms.words[at], atoms.words[at + 1]);
      if (entry !== NONE) nodes.add(indexOf(entry));
    }
    atoms.top = 0;
    return [...nodes].sort((a, b) => a - b);
  };

  const causeOf = (entry: Entry): Pick<ConflictNode, 'cause' | 'by'> => {
    const nogood = nogoods.nogoodOf(entry);
    if (nogood !== NONE) return { cause: 'nogood', by: nogoods.arena.words[nogood + NUMBER] };
    const by = implications.propagatorOf(entry);
    if (by !== NO_PROPAGATOR) return { cause: 'propagator', by };
    return { cause: implications.isDecided(entry) ? 'decision' : 'holes', by };
  };

  const nodes = entries.map((entry): ConflictNode => {
    if (wasResolved.has(entry)) implications.pushAntecedents(entry, cut.claimOf(entry));
    const atom = trail.isRange(entry)
      ? { ...decode(trail.code(entry), trail.value(entry)), through: trail.other(entry) }
      : decode(cut.codeOf(entry), cut.valueOf(entry));
    return { atom, level: trail.levelOf(entry), ...causeOf(entry), antecedents: pushedNodes() };
  });
  implications.pushConflict();
  const dropped = entries.filter((entry) => !cut.has(entry) && !wasResolved.has(entry));
  return {
    nodes,
    failedBy,
    failure: pushedNodes(),
    resolved: resolved.map(indexOf),
    dropped: dropped.map(indexOf),
  };
}
