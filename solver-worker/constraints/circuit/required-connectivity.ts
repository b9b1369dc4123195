import { explainMinimally } from '../../algorithms/deletion-filter.ts';
import type { Domains, Var } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';
import { rangesContain, rangesOf } from '../../engine/ranges.ts';
import type { Explanation, Premises } from '../../engine/reason.ts';
import type { Connectivity } from './connectivity.ts';
import { firstRequired, type Graph, isRequired, isSkipped, NO_NODE, tourRefuter } from './graph.ts';
import { Reach } from './reach.ts';

/** The bits of a node's ways. */
const FROM_ROOT = 1;
const TO_ROOT = 2;
const BOTH_WAYS = FROM_ROOT | TO_ROOT;

/**
 * Whether the nodes that a subcircuit must visit lie in one strongly connected component, of more
 * than one node. The first of them is the root.
 */
export class RequiredConnectivity implements Connectivity {
  private readonly outwards: Reach;
  private readonly homewards: Reach;
  private readonly ways: Uint8Array;
  private root = NO_NODE;
  /** After a "no", a required node outside the component; or the root, if that is all of it. */
  private stranded = NO_NODE;

  constructor(
    private readonly domains: Domains,
    private readonly graph: Graph,
  ) {
    this.outwards = new Reach(domains, graph, true);
    this.homewards = new Reach(domains, graph, false);
    this.ways = new Uint8Array(graph.successors.length);
  }

  holds(): boolean {
    const { domains, graph, ways } = this;
    this.root = firstRequired(domains, graph);
    if (this.root === NO_NODE) return true;
    ways.fill(0);
    this.explore(this.outwards, FROM_ROOT);
    this.explore(this.homewards, TO_ROOT);
    let size = 0;
    for (let node = 0; node < ways.length; node++) {
      this.stranded = node;
      if (ways[node] === BOTH_WAYS) size++;
      else if (isRequired(domains, graph, node)) return false;
    }
    this.stranded = this.root;
    return size > 1;
  }

  /** A quick test, which may miss, that all the nodes that are not skipped are in one component. */
  isStillWhole(): boolean {
    return this.outwards.stillCoversAll() && this.homewards.stillCoversAll();
  }

  /** After a "yes", whether the node must be skipped. */
  isCutOff(node: number): boolean {
    return this.root !== NO_NODE && this.ways[node] !== BOTH_WAYS;
  }

  /** Watches a way to each node of the component and a way back, and the loop of any other. */
  watch(watches: Literals): void {
    const { successors, first } = this.graph;
    for (let node = 0; node < successors.length; node++) {
      if (this.root === NO_NODE || this.isCutOff(node))
        watches.canEqual(successors[node], first + node);
      else if (node !== this.root) {
        this.outwards.watch(watches, node);
        this.homewards.watch(watches, node);
      }
    }
  }

  /** @param skipped The node that is being skipped; none for a "no". */
  explain(why: Premises, skipped: number): Explanation {
    const { domains, graph, ways, root } = this;
    const { first } = graph;
    const node = skipped === NO_NODE ? this.stranded : skipped;
    const isHomeless = ways[node] === FROM_ROOT;
    const trapped = [...ways.keys()].filter((other) =>
      isHomeless ? ways[other] === FROM_ROOT : (ways[other] & FROM_ROOT) !== 0,
    );
    const successors = trapped.map((other) => graph.successors[other]);
    const nodes = trapped.map((other) => first + other);
    explainMinimally(why, tourRefuter(graph), (draft) => {
      draft.lacks(graph.successors[root], first + root);
      if (skipped === NO_NODE) draft.lacks(graph.successors[node], first + node);
      this.addNoExit(
        draft,
        successors,
        new Set(trapped.filter((other) => other !== node || node !== root)),
      );
    });
    if (node === root) return { kind: 'no-way-back', successors, nodes, node: first + root };
    const taken = new Set(successors.map((x) => domains.isFixed(x) && domains.min(x)));
    const [from, to] = isHomeless ? [node, root] : [root, node];
    if (nodes.every((value) => taken.has(value)))
      return { kind: 'one-tour', successors, missed: skipped === NO_NODE ? first + to : null };
    return { kind: 'cut-off', successors, nodes, from: first + from, to: first + to };
  }

  /** None of `successors` leads out of `inside`, unless to a node that is skipped. */
  private addNoExit(why: Premises, successors: readonly Var[], inside: ReadonlySet<number>): void {
    const { domains, graph } = this;
    const { first } = graph;
    const open = successors.filter((x) => !domains.isFixed(x));
    const fixed = successors.filter((x) => domains.isFixed(x));
    const taken = new Set(fixed.map((x) => domains.min(x)));
    const barred: number[] = [];
    for (const x of fixed) why.bounds(x);
    graph.successors.forEach((x, node) => {
      const value = first + node;
      if (inside.has(node)) return;
      if (!isSkipped(domains, graph, node)) barred.push(value);
      else if (
        taken.has(value) ||
        open.some((from) => rangesContain(domains.declared(from), value))
      )
        why.bounds(x);
    });
    for (const [from, to] of rangesOf(barred)) for (const x of open) why.lacks(x, from, to);
  }

  private explore(reach: Reach, way: number): void {
    reach.startFrom(this.root);
    reach.coversAll();
    for (let at = 0; at < reach.count; at++) this.ways[reach.nodes[at]] |= way;
  }
}
