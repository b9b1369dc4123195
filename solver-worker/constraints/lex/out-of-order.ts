import { explainMinimally } from '../../algorithms/deletion-filter.ts';
import type { Domains } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';
import type { Explanation, Past, Premises } from '../../engine/reason.ts';
import type { Check } from '../../reification/reifiable.ts';
import { explainOrdered } from '../increasing/chain.ts';
import { firstUntied, type Order, orderRefuter } from './order.ts';

/** Even the least x does not come before the greatest y, which it first differs from at `at`. */
export function explainOutOfOrder(why: Premises, order: Order, at: number): Explanation {
  const { x, y, positions } = order;
  explainMinimally(why, orderRefuter(order), (draft) => {
    for (let i = 0; i < at; i++) explainOrdered(draft, y[i], 0, x[i]);
    if (at < x.length) explainOrdered(draft, y[at], 1, x[at]);
  });
  if (at === x.length) return { kind: 'lex-tie-at-best', pair: at === 0 ? [] : [x[0], y[0]] };
  return { kind: 'lex-decided', position: positions[at], lower: y[at], upper: x[at] };
}

/** Adds bounds that keep `x[at]` at least `gap` above `y[at]`, as it was. */
export function recallAbove(past: Past, { x, y }: Order, at: number, gap: number): void {
  const greatest = past.rootMax(y[at]);
  const threshold =
    greatest + gap <= past.min(x[at])
      ? greatest
      : Math.max(past.max(y[at]), past.rootMin(x[at]) - gap);
  past.atMost(y[at], threshold);
  past.atLeast(x[at], threshold + gap);
}

/** The pairs from `from` on could not be in order. */
export function recallOutOfOrder(past: Past, order: Order, from: number): void {
  const { x, y, allowsTie } = order;
  for (let at = from; at < x.length; at++) {
    const isDecisive = past.min(x[at]) > past.max(y[at]) && (allowsTie || at + 1 < x.length);
    recallAbove(past, order, at, isDecisive ? 1 : 0);
    if (isDecisive) return;
  }
}

/**
 * Complete disentailment of an order, and so entailment of its opposite. The witness is the least
 * x and the greatest y, as far as they first differ.
 */
export class OutOfOrder implements Check {
  private at = 0;
  private isVerdict = false;

  constructor(
    private readonly domains: Domains,
    private readonly order: Order,
  ) {}

  run(watches: Literals): boolean {
    const { domains, order } = this;
    const { x, y } = order;
    const at = (this.at = firstUntied(domains, order, 0));
    this.isVerdict = at === x.length ? !order.allowsTie : domains.min(x[at]) > domains.max(y[at]);
    if (this.isVerdict) return true;
    for (let i = 0; i < at; i++) {
      watches.canBeAtMost(x[i], domains.min(x[i]));
      watches.canBeAtLeast(y[i], domains.min(x[i]));
    }
    if (at === x.length) return false;
    // Any threshold between the two will do, and the middle one lasts longest.
    const threshold = Math.floor((domains.min(x[at]) + domains.max(y[at]) - 1) / 2);
    watches.canBeAtMost(x[at], threshold);
    watches.canBeAtLeast(y[at], threshold + 1);
    return false;
  }

  explain(why: Premises): Explanation {
    const { domains, order, at } = this;
    if (this.isVerdict) return explainOutOfOrder(why, order, at);
    if (at === order.x.length) return { kind: 'lex-can-tie', lowers: order.x };
    const [lower, upper, position] = [order.x[at], order.y[at], order.positions[at]];
    const [low, high] = [domains.min(lower), domains.max(upper)];
    return { kind: 'lex-can-decide', position, lower, upper, low, high };
  }

  recall(past: Past): void {
    recallOutOfOrder(past, this.order, 0);
  }
}
