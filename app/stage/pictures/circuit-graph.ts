import {
  type CircuitPicture,
  intersectRanges,
  type Range,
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

const CAPTIONS: Readonly<Record<string, string>> = {
  'ground-true': 'one circuit through every node',
  'ground-false': 'not one circuit',
  'closes-circuit': 'these arcs must not close the circuit',
  'no-way-out': 'no arc leaves these nodes',
  'short-cycle': 'this path must not close yet',
  'own-successor': 'a node cannot follow itself',
  'too-few-values': 'these nodes have too few successors',
  'hall-set': 'these nodes use up their successors',
  'value-taken': 'this successor is taken',
};

/** Nodes are counted from 0. */
export function circuitGraph(
  { successors, first }: CircuitPicture,
  domains: readonly (readonly Range[])[],
  marks: Marks,
): { arcs: Arc[]; highlight: Highlight | null } {
  const nodes: Range[] = [[first, first + successors.length - 1]];
  const watched = new Set(
    marks.watches
      .filter(({ kind }) => kind === '=')
      .map(({ variable, value }) => `${variable} ${value}`),
  );
  const all = successors.flatMap((x, from) => {
    const isFixed = domains[x].length === 1 && domains[x][0][0] === domains[x][0][1];
    // An arc whose watch has just fired is gone from the domain, but is still worth seeing.
    const lost = marks.fired.filter(({ variable, kind }) => variable === x && kind === '=');
    const targets = new Set([
      ...valuesOf(intersectRanges(domains[x], nodes)),
      ...lost.map(({ value }) => value),
    ]);
    return [...targets]
      .filter((value) => value >= nodes[0][0] && value <= nodes[0][1])
      .map((value): Arc => {
        const hasFired = marks.hasFired(x, value);
        return {
          from,
          to: value - first,
          isFixed: isFixed && !hasFired,
          isWatched: watched.has(`${x} ${value}`),
          hasFired,
        };
      });
  });
  const arcs = all.length > MAX_ARCS ? all.filter((arc) => arc.isFixed || arc.isWatched) : all;

  const evidence = marks.find(...Object.keys(CAPTIONS));
  if (evidence === undefined) return { arcs, highlight: null };
  const { kind, tone, variables, values } = evidence;
  const named =
    kind === 'short-cycle' || kind === 'no-way-out'
      ? values.map((value) => value - first)
      : [...successors.keys()].filter((node) => variables.includes(successors[node]));
  return { arcs, highlight: { caption: CAPTIONS[kind], tone, nodes: new Set(named) } };
}
