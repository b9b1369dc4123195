import { explainMinimally, type Refuter } from '../../algorithms/deletion-filter.ts';
import { NO_NODE, type PathSearch } from '../../algorithms/path-search.ts';
import type { Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import { type Range, rangesContain } from '../../engine/ranges.ts';
import type { Explanation, ExplanationKinds, Premises } from '../../engine/reason.ts';
import { ScratchRefuter } from '../scratch.ts';
import { CardinalityFlow } from './flow.ts';
import { type Cardinality, type Quotas, scopeOf } from './quotas.ts';

const MOST_SPLITS = 2;

/** Whether no flow exists. A flow takes the counts as intervals, so one is split if its load hits a hole. */
function isRefuted(scratch: Engine, flow: CardinalityFlow, splits: number): boolean {
  if (!flow.repair()) return true;
  const { counts, countedNodes } = flow.quotas;
  const { loads } = flow.placement;
  const entry = counts.findIndex((count, i) => !scratch.contains(count, loads[countedNodes[i]]));
  if (entry < 0 || splits === 0) return false;
  const hole = loads[countedNodes[entry]];
  return (['<=', '>='] as const).every((side) => {
    scratch.pushLevel();
    scratch.impose(counts[entry], side, hole);
    const isSideRefuted = isRefuted(scratch, flow, splits - 1);
    scratch.popLevel();
    return isSideRefuted;
  });
}

/** The reasons that a flow gives. Most are the cut that a failed search for a path leaves. */
export class FlowReasons {
  private readonly refuter: Refuter;

  constructor(
    private readonly flow: CardinalityFlow,
    form: Cardinality,
  ) {
    this.refuter = new ScratchRefuter(flow.domains, scopeOf(form), (scratch, copyOf) => {
      const copies = { variables: form.variables.map(copyOf), counts: form.counts?.map(copyOf) };
      const trial = new CardinalityFlow(scratch, { ...form, ...copies });
      return () => isRefuted(scratch, trial, MOST_SPLITS);
    });
  }

  /** Why the last `repair` found no flow. */
  obstacle(why: Premises): Explanation {
    const { obstacle, obstacleNode: node, quotas, variables } = this.flow;
    return explainMinimally(why, this.refuter, (draft) => {
      if (obstacle === 'too-many') return { kind: 'gcc-too-many', ...this.crowding(draft) };
      if (obstacle === 'too-few') return { kind: 'gcc-too-few', ...this.shortage(draft) };
      const up = Math.max(-1, Math.min(quotas.ups[node], variables.length));
      quotas.citeLow(draft, node, up + 1);
      if (up < variables.length) quotas.citeUp(draft, node, up);
      return { kind: 'gcc-no-count', ...this.quota(node) };
    });
  }

  /** Why no flow moves an item from where it sits to `node`. */
  removal(why: Premises, item: number, node: number): Explanation {
    const { flow } = this;
    const { quotas } = flow;
    return explainMinimally(why, this.refuter, (draft) => {
      if (quotas.ups[node] === 0) {
        quotas.citeUp(draft, node, 0);
        return { kind: 'gcc-banned', pruned: why.pruned, value: quotas.cover.coveredValue(node) };
      }
      if (!flow.hasRoom(node) && flow.outward.find(node) === NO_NODE)
        return { kind: 'gcc-full', ...this.crowding(draft) };
      // There is room for it over there, so the trouble is that nothing can take its place here.
      flow.inward.find(flow.placement.nodeOf[item]);
      return { kind: 'gcc-needed', ...this.shortage(draft) };
    });
  }

  /** Why `drain` left a node's load no lower. */
  leastLoad(why: Premises, node: number): Explanation {
    const { quotas, placement } = this.flow;
    const counted = quotas.cover.values[node];
    return explainMinimally(why, this.refuter, (draft) => {
      if (placement.loads[node] > quotas.lows[node])
        return { kind: 'gcc-at-least', counted, ...this.crowding(draft, node) };
      quotas.citeLow(draft, node, placement.loads[node]);
      return { kind: 'gcc-quota', ...this.quota(node) };
    });
  }

  /** Why `fill` left a node's load no higher. */
  greatestLoad(why: Premises, node: number): Explanation {
    const { quotas, placement } = this.flow;
    const counted = quotas.cover.values[node];
    return explainMinimally(why, this.refuter, (draft) => {
      if (placement.loads[node] < quotas.ups[node])
        return { kind: 'gcc-at-most', counted, ...this.shortage(draft, node) };
      quotas.citeUp(draft, node, placement.loads[node]);
      return { kind: 'gcc-quota', ...this.quota(node) };
    });
  }

  private quota(node: number): ExplanationKinds['gcc-quota'] {
    const { countsAt, cover } = this.flow.quotas;
    return { counts: countsAt[node], value: cover.values[node] };
  }

  /** The outward cut: the variables inside it cannot leave, and its values have only so much room. */
  private crowding(why: Premises, counted: number = NO_NODE): ExplanationKinds['gcc-full'] {
    const { quotas, outward } = this.flow;
    const { cover, ups } = quotas;
    const confined = this.variablesOf(outward, true);
    const nodes = this.coveredNodesOf(outward, counted);
    const room = nodes.reduce((sum, node) => sum + ups[node], 0);
    // A value that was never allowed is no way out.
    const exits = [...ups.keys()].filter(
      (node) => !outward.hasReached(node) && quotas.declaredUp(node) > 0,
    );
    const excess = counted === NO_NODE ? Math.max(0, confined.length - room - 1) : 0;
    let slack = why.confine(confined, cover.valuesBeyond(exits), excess);
    for (const node of nodes) {
      const spent = Math.min(slack, quotas.declaredUp(node) - ups[node]);
      quotas.citeUp(why, node, ups[node] + spent);
      slack -= spent;
    }
    return { confined, among: nodes.map((node) => cover.values[node]), room };
  }

  /** The inward cut: the variables outside it cannot enter, and its values are in demand. */
  private shortage(why: Premises, counted: number = NO_NODE): ExplanationKinds['gcc-needed'] {
    const { quotas, inward } = this.flow;
    const { cover, lows } = quotas;
    const candidates = this.variablesOf(inward, true);
    const others = this.variablesOf(inward, false);
    const nodes = this.coveredNodesOf(inward, counted);
    const demand = nodes.reduce((sum, node) => sum + lows[node], 0);
    const lack = counted === NO_NODE ? Math.max(0, demand - candidates.length - 1) : 0;
    let slack = why.confine(others, cover.valuesBeyond(this.coveredNodesOf(inward)), lack);
    for (const node of nodes) {
      const spent = Math.min(slack, lows[node] - quotas.declaredLow(node));
      quotas.citeLow(why, node, lows[node] - spent);
      slack -= spent;
    }
    const typical = candidates.at(0) ?? others.find((x) => !why.domains.isConstant(x)) ?? null;
    return { candidates, among: nodes.map((node) => cover.values[node]), demand, typical };
  }

  private variablesOf(cut: PathSearch, inside: boolean): Var[] {
    const { variables, placement } = this.flow;
    return variables.filter((_, item) => cut.hasReached(placement.nodeOf[item]) === inside);
  }

  private coveredNodesOf(cut: PathSearch, except: number = NO_NODE): number[] {
    const nodes = [...this.flow.quotas.cover.values.keys()];
    return nodes.filter((node) => node !== except && cut.hasReached(node));
  }
}

/**
 * Why every quota is met, with the pruned variable among the values that go: the counts are fixed,
 * just enough variables take each value, and just enough cannot.
 */
export function explainQuotasMet(why: Premises, variables: readonly Var[], quotas: Quotas): void {
  const { cover, counts, countsAt } = quotas;
  const { domains, pruned } = why;
  for (const count of counts) if (count !== pruned) why.bounds(count);
  const present = variables.map((x) => why.supposed(x));
  const known = variables.map((x) => (x === pruned ? why.removed : domains.declared(x)));
  const countAt = (node: number): number | undefined =>
    countsAt[node].length > 0 ? why.supposed(countsAt[node][0])[0][0] : undefined;

  /** Makes the test hold of what is known of `wanted` variables. Those that need no atom come first. */
  const secure = (wanted: number, test: DomainTest, cite: (item: number) => void): void => {
    for (const domain of known) if (test(domain)) wanted--;
    for (let item = 0; item < variables.length && wanted > 0; item++) {
      if (test(known[item]) || !test(present[item])) continue;
      cite(item);
      wanted--;
    }
  };
  cover.values.forEach((value, node) => {
    const takes: DomainTest = (domain) => domain[0][0] === value && domain.at(-1)?.[1] === value;
    secure(countAt(node) ?? quotas.declaredLow(node), takes, (item) => {
      why.bounds(variables[item]);
      known[item] = present[item];
    });
  });
  cover.values.forEach((value, node) => {
    const avoids: DomainTest = (domain) => !rangesContain(domain, value);
    const room = countAt(node) ?? quotas.declaredUp(node);
    secure(variables.length - room, avoids, (item) => why.lacks(variables[item], value));
  });
  if (quotas.declaredUp(cover.outside) > 0) return;
  const others = variables.filter((x) => x !== pruned);
  why.confine(others, cover.valuesBeyond([cover.outside]));
}

type DomainTest = (domain: readonly Range[]) => boolean;
