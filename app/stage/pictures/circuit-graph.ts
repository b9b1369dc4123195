import {
  type CircuitPicture,
  intersectRanges,
  type Range,
  rangesContain,
  rangesSize,
  valuesOf,
} from '../../../solver-worker/api.ts';
import type { MarkedEvidence, Marks } from './marks.ts';

export interface Arc {
  readonly from: number;
  readonly to: number;
  readonly isFixed: boolean;
  readonly isWatched: boolean;
  readonly hasFired: boolean;
}

export interface Highlight {
  readonly caption: string;
  readonly tone: MarkedEvidence['tone'];
  readonly nodes: ReadonlySet<number>;
}

/** Beyond this many arcs, only the fixed and the watched ones are drawn. */
const MAX_ARCS = 300;

const CAPTIONS = {
  'ground-true': 'one circuit through every node',
  'ground-false': 'not one circuit',
  'closes-circuit': 'these arcs must not close the circuit',
  'no-way-out': 'no arc leaves these nodes',
  'short-cycle': 'this path must not close yet',
  'own-successor': 'a node cannot follow itself',
  'too-few-values': 'these nodes have too few successors',
  'hall-set': 'these nodes use up their successors',
  'value-taken': 'this successor is taken',
  'misses-node': 'this path must not close yet',
  'one-tour': 'this tour is closed: no other node can join it',
  'cut-off': 'no tour can leave these nodes',
  'no-way-back': 'no way leads back to this node',
  'closes-subcircuit': 'these arcs must not make a subcircuit',
};

const SKIPPING_CAPTIONS = {
  ...CAPTIONS,
  'ground-true': 'at most one tour, and a loop on every other node',
  'ground-false': 'not a subcircuit',
};

/** Nodes are counted from 0. */
export function circuitGraph(
  { successors, first, maySkip }: CircuitPicture,
  domains: readonly (readonly Range[])[],
  marks: Marks,
): { arcs: Arc[]; highlight: Highlight | null } {
  const nodes: Range[] = [[first, first + successors.length - 1]];
  const possible = successors.map((x) => intersectRanges(domains[x], nodes));
  const isCrowded = possible.reduce((sum, ranges) => sum + rangesSize(ranges), 0) > MAX_ARCS;
  const arcs = successors.flatMap((x, from) => {
    const isFixed = rangesSize(domains[x]) === 1;
    // An arc whose watch has just fired is gone from the domain, but is still worth seeing.
    const watched = marks
      .watchesOn(x)
      .filter(
        ({ kind, value }) =>
          kind === '=' &&
          rangesContain(nodes, value) &&
          (rangesContain(domains[x], value) || marks.hasFired(x, value)),
      )
      .map(({ value }) => value);
    const targets = new Set([
      ...(isCrowded && !isFixed ? [] : valuesOf(possible[from])),
      ...watched,
    ]);
    return [...targets].map((value): Arc => {
      const hasFired = marks.hasFired(x, value);
      return {
        from,
        to: value - first,
        isFixed: isFixed && !hasFired,
        isWatched: watched.includes(value),
        hasFired,
      };
    });
  });

  const evidence = marks.findIn(CAPTIONS);
  if (evidence === undefined) return { arcs, highlight: null };
  const { kind, tone, variables } = evidence;
  const listed =
    'path' in evidence
      ? evidence.path
      : kind === 'no-way-back'
        ? [evidence.node]
        : 'nodes' in evidence
          ? evidence.nodes
          : null;
  const named =
    listed?.map((value) => value - first) ??
    [...successors.keys()].filter((node) => variables.includes(successors[node]));
  const caption = (maySkip ? SKIPPING_CAPTIONS : CAPTIONS)[kind];
  return { arcs, highlight: { caption, tone, nodes: new Set(named) } };
}
