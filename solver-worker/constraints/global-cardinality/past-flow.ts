import type { Domains, Var } from '../../engine/domains.ts';
import type { Past } from '../../engine/reason.ts';
import { citeAtLeast, citeAtMost, supposedMax, supposedMin } from '../recall.ts';
import { CardinalityFlow } from './flow.ts';
import type { Cardinality } from './quotas.ts';

/**
 * Every reason of global_cardinality, recalled. It supposes that the pruned variable takes a value
 * that went. No flow then exists on the past domains, and the cut that shows it gives the atoms.
 */
export class PastFlow {
  private readonly flow: CardinalityFlow;
  /** The first and the last value of each run that the cut keeps variables from. */
  private readonly barred: number[] = [];

  constructor(domains: Domains, form: Cardinality) {
    this.flow = new CardinalityFlow(domains, form);
  }

  cite(past: Past): void {
    const { flow } = this;
    this.readQuotas(past);
    this.readOptions(past);
    if (flow.settle()) throw new Error('global_cardinality pruned a value that a flow takes.');
    if (flow.obstacle === 'too-many') return this.citeCrowding(past);
    if (flow.obstacle === 'too-few') return this.citeShortage(past);
    const node = flow.obstacleNode;
    const up = Math.max(-1, Math.min(flow.quotas.ups[node], flow.variables.length));
    this.citeLow(past, node, up + 1);
    if (up < flow.variables.length) this.citeUp(past, node, up);
  }

  private readQuotas(past: Past): void {
    const { counts, countedNodes, lows, ups, givenLows, givenUps } = this.flow.quotas;
    lows.set(givenLows);
    ups.set(givenUps);
    for (let entry = 0; entry < counts.length; entry++) {
      const node = countedNodes[entry];
      lows[node] = Math.max(lows[node], supposedMin(past, counts[entry]));
      ups[node] = Math.min(ups[node], supposedMax(past, counts[entry]));
    }
  }

  private readOptions(past: Past): void {
    const { variables, placement, quotas } = this.flow;
    const { values, outside } = quotas.cover;
    placement.reset(outside + 1);
    for (let item = 0; item < variables.length; item++) {
      const x = variables[item];
      const min = supposedMin(past, x);
      const max = supposedMax(past, x);
      let node = 0;
      for (let value = min; value <= max; value++) {
        while (node < outside && values[node] < value) node++;
        const isCovered = node < outside && values[node] === value;
        if (min < max && !past.contains(x, value)) continue;
        placement.options.set(item, isCovered ? node : outside);
        if (!isCovered) value = node < outside ? values[node] - 1 : max;
      }
      placement.settle(item);
    }
  }

  /** The variables inside the cut cannot leave, and its values have only so much room. */
  private citeCrowding(past: Past): void {
    const { outward, quotas, placement } = this.flow;
    const { values, outside } = quotas.cover;
    const isExit = (node: number): boolean =>
      !outward.hasReached(node) && quotas.givenUps[node] > 0;
    let excess = -1;
    this.barred.length = 0;
    for (let node = 0; node <= outside; node++) {
      const gapStart = node === 0 ? -Infinity : values[node - 1] + 1;
      if (isExit(outside)) this.bar(gapStart, node === outside ? Infinity : values[node] - 1);
      if (node < outside && isExit(node)) this.bar(values[node], values[node]);
      if (!outward.hasReached(node)) continue;
      excess += placement.loads[node] - quotas.ups[node];
      this.citeUp(past, node, quotas.ups[node]);
    }
    this.citeBarred(past, excess, true);
  }

  /** The variables outside the cut cannot enter, and its values are in demand. */
  private citeShortage(past: Past): void {
    const { inward, quotas, placement } = this.flow;
    const { values } = quotas.cover;
    let lack = -1;
    this.barred.length = 0;
    for (let node = 0; node < values.length; node++) {
      if (!inward.hasReached(node)) continue;
      this.bar(values[node], values[node]);
      lack += quotas.lows[node] - placement.loads[node];
      this.citeLow(past, node, quotas.lows[node]);
    }
    this.citeBarred(past, lack, false);
  }

  private bar(from: number, to: number): void {
    const { barred } = this;
    if (from > to) return;
    if (barred.length > 0 && barred[barred.length - 1] === from - 1) barred[barred.length - 1] = to;
    else barred.push(from, to);
  }

  /** For the variables on one side of the cut, but for `slack` of them. */
  private citeBarred(past: Past, slack: number, inside: boolean): void {
    const { barred, flow } = this;
    const cut = inside ? flow.outward : flow.inward;
    for (let item = flow.variables.length - 1; item >= 0; item--) {
      if (cut.hasReached(flow.placement.nodeOf[item]) !== inside) continue;
      const x = flow.variables[item];
      const min = x === past.pruned ? Math.max(past.from, past.rootMin(x)) : past.rootMin(x);
      const max = x === past.pruned ? Math.min(past.to, past.rootMax(x)) : past.rootMax(x);
      for (let at = 0; at < barred.length; at += 2) {
        if (barred[at] > max || barred[at + 1] < min) continue;
        if (slack-- > 0) break;
        past.lacks(x, Math.max(barred[at], min), Math.min(barred[at + 1], max));
      }
    }
  }

  private citeLow(past: Past, node: number, low: number): void {
    const { givenLows, countsAt } = this.flow.quotas;
    if (givenLows[node] >= low) return;
    const count = countsAt[node].find((x) => supposedMin(past, x) >= low) as Var;
    citeAtLeast(past, count, low);
  }

  private citeUp(past: Past, node: number, up: number): void {
    const { givenUps, countsAt } = this.flow.quotas;
    if (givenUps[node] <= up) return;
    const count = countsAt[node].find((x) => supposedMax(past, x) <= up) as Var;
    citeAtMost(past, count, up);
  }
}
