import type { Refuter } from '../../algorithms/deletion-filter.ts';
import type { Domains, Var } from '../../engine/domains.ts';

/** x comes before y in dictionary order. They are equally long. */
export interface Order {
  readonly x: readonly Var[];
  readonly y: readonly Var[];
  /** Whether equal arrays are in order. */
  readonly allowsTie: boolean;
  /** Where each pair stands in the model's arrays, counting from 0. */
  readonly positions: readonly number[];
}

/** The longer array's surplus only settles a tie, and a variable that faces itself settles nothing. */
export function orderOf(x: readonly Var[], y: readonly Var[], strict: boolean): Order {
  const positions = [...x.keys()].filter((at) => at < y.length && x[at] !== y[at]);
  return {
    x: positions.map((at) => x[at]),
    y: positions.map((at) => y[at]),
    allowsTie: x.length === y.length ? !strict : x.length < y.length,
    positions,
  };
}

/** The order is total, so its negation is an order too. */
export function opposite({ x, y, allowsTie, positions }: Order): Order {
  return { x: y, y: x, allowsTie: !allowsTie, positions };
}

/** The ground definition. */
export function isInOrder({ x, y, allowsTie }: Order, valueOf: (x: Var) => number): boolean {
  const at = x.findIndex((_, i) => valueOf(x[i]) !== valueOf(y[i]));
  return at < 0 ? allowsTie : valueOf(x[at]) < valueOf(y[at]);
}

/** The first pair from `from` on where the least x and the greatest y differ, or the length. */
export function firstUntied(domains: Domains, { x, y }: Order, from: number): number {
  let at = from;
  while (at < x.length && domains.min(x[at]) === domains.max(y[at])) at++;
  return at;
}

/** Compares the least x with the greatest y. */
export function orderRefuter({ x, y, allowsTie }: Order): Refuter {
  return {
    cost: 16 * x.length,
    refutes(domainOf) {
      for (let i = 0; i < x.length; i++) {
        const least = domainOf(x[i]).at(0)?.[0] ?? Infinity;
        const greatest = domainOf(y[i]).at(-1)?.[1] ?? -Infinity;
        if (least !== greatest) return least > greatest;
      }
      return !allowsTie;
    },
  };
}
