import { type Range, rangesContain, type Var } from '../../../solver-worker/api.ts';
import type { MarkedEvidence, Marks } from './marks.ts';
import { valueNodes } from './value-nodes.ts';

/** Beyond this, plain edges are a grey wash: only those that carry evidence are drawn. */
const MAX_PLAIN_EDGES = 400;

export interface Edge {
  readonly position: number;
  readonly node: number;
  readonly role: 'plain' | 'matched' | 'shared' | 'crowd';
}

export interface Graph {
  readonly nodes: readonly Range[];
  readonly edges: readonly Edge[];
  /** The variables that use up their values, and those values: a Hall set or a violated one. */
  readonly crowd: MarkedEvidence | undefined;
  isCrowded(value: number): boolean;
}

/** Joins the domains to the evidence of this step. */
export function allDifferentGraph(
  variables: readonly Var[],
  initial: readonly (readonly Range[])[],
  current: readonly (readonly Range[])[],
  marks: Marks,
): Graph {
  const matching = marks.find('matching');
  const shared = marks.find('shared-value');
  const interval = marks.find('hall-interval', 'crowded-interval');
  const crowd = interval ?? marks.find('too-few-values', 'hall-set', 'value-taken');
  const isCrowded = (value: number): boolean =>
    interval
      ? interval.values[0] <= value && value <= interval.values[1]
      : (crowd?.values.includes(value) ?? false);

  const singled = [matching, shared, crowd].flatMap((evidence) => evidence?.values ?? []);
  const nodes = valueNodes(initial, current, singled);
  const roleOf = (position: number, value: number): Edge['role'] => {
    const x = variables[position];
    if (crowd?.variables.includes(x)) return 'crowd';
    if (matching?.values[position] === value) return 'matched';
    return shared?.values[0] === value && shared.variables.includes(x) ? 'shared' : 'plain';
  };
  const edges = current.flatMap((domain, position) =>
    nodes.flatMap(([value], node) =>
      rangesContain(domain, value) ? [{ position, node, role: roleOf(position, value) }] : [],
    ),
  );
  const telling = edges.length > MAX_PLAIN_EDGES ? edges.filter((e) => e.role !== 'plain') : edges;
  return { nodes, edges: telling, crowd, isCrowded };
}
