import { RangeUnion } from '../algorithms/range-union.ts';
import type { Engine } from '../engine/engine.ts';
import { Literals } from '../engine/literals.ts';
import { Propagator, SUPERLINEAR_TIME } from '../engine/propagator.ts';
import type { Explanation, Premises, Reason } from '../engine/reason.ts';
import { type Clashes, ClashFinder, NO_ITEM } from './clashes.ts';

/**
 * Some pair clashes: a watched constructive disjunction, domain consistent over distinct variables.
 *
 * Only an item that is in every pair that can still clash can lose values, and it keeps the union
 * of its supports. So take one such pair, and for each of its two items a pair without that item.
 * While those (two or three) pairs stay possible nothing can be pruned, and they alone are watched.
 */
export class SomeClash extends Propagator implements Reason {
  private readonly anyPair: ClashFinder;
  private readonly withoutFirst: ClashFinder;
  private readonly withoutSecond: ClashFinder;
  private readonly literals = new Literals(this.engine);
  private readonly supports = new RangeUnion();
  private watchesEverything = false;

  constructor(
    engine: Engine,
    private readonly clashes: Clashes,
  ) {
    super(engine, clashes.items.flat(), SUPERLINEAR_TIME);
    this.anyPair = new ClashFinder(clashes);
    this.withoutFirst = new ClashFinder(clashes);
    this.withoutSecond = new ClashFinder(clashes);
  }

  attach(): void {
    // Its watches wake it.
  }

  propagate(): boolean {
    const { engine, anyPair, withoutFirst, withoutSecond } = this;
    if (!anyPair.find()) return engine.fail(this, NO_ITEM);
    const { i, j } = anyPair;
    const firstAvoidable = withoutFirst.find(i);
    const oneAvoidsBoth = firstAvoidable && withoutFirst.i !== j && withoutFirst.j !== j;
    const secondAvoidable = oneAvoidsBoth || withoutSecond.find(j);
    if (firstAvoidable && secondAvoidable) {
      this.watchPairs(oneAvoidsBoth);
      return true;
    }
    this.watchEverything();
    return (firstAvoidable || this.pruneItem(i)) && (secondAvoidable || this.pruneItem(j));
  }

  /** No pair could clash with the values that go. */
  explain(why: Premises, item: number): Explanation {
    const { items } = this.clashes;
    this.clashes.explainApart(why);
    if (item === NO_ITEM) return { kind: 'no-clash-left', scope: this.scope };
    const partners = [];
    for (
      let other = this.nextPartner(item, -1);
      other < items.length;
      other = this.nextPartner(item, other)
    ) {
      partners.push(items[other][0]);
    }
    return { kind: 'must-clash', item: items[item][0], partners };
  }

  private watchPairs(twoSuffice: boolean): void {
    const { clashes, literals, anyPair, withoutFirst, withoutSecond } = this;
    literals.clear();
    clashes.watchClash(anyPair.i, anyPair.j, literals);
    clashes.watchClash(withoutFirst.i, withoutFirst.j, literals);
    if (!twoSuffice) clashes.watchClash(withoutSecond.i, withoutSecond.j, literals);
    this.watchesEverything = false;
    this.watch(literals);
  }

  /** Fixed variables too: the watches stay when backtracking frees them again. */
  private watchEverything(): void {
    if (this.watchesEverything) return;
    this.watchesEverything = true;
    this.literals.clear();
    for (const x of this.scope) this.literals.unchanged(x);
    this.watch(this.literals);
  }

  private pruneItem(item: number): boolean {
    const variables = this.clashes.items[item];
    for (let position = 0; position < variables.length; position++) {
      if (!this.engine.isFixed(variables[position]) && !this.pruneVariable(item, position)) {
        return false;
      }
    }
    return true;
  }

  private pruneVariable(item: number, position: number): boolean {
    const { engine, clashes, supports } = this;
    const { items } = clashes;
    supports.clear();
    for (
      let other = this.nextPartner(item, -1);
      other < items.length;
      other = this.nextPartner(item, other)
    ) {
      clashes.addSupports(Math.min(item, other), Math.max(item, other), item, position, supports);
    }
    return supports.restrict(engine, items[item][position], this, item);
  }

  /** The first item after `after` that can clash with `item`, or the number of items. */
  private nextPartner(item: number, after: number): number {
    const { clashes } = this;
    const { items, neighboursOnly } = clashes;
    const last = neighboursOnly ? Math.min(item + 1, items.length - 1) : items.length - 1;
    for (let other = Math.max(after + 1, neighboursOnly ? item - 1 : 0); other <= last; other++) {
      if (other !== item && clashes.canClash(Math.min(item, other), Math.max(item, other)))
        return other;
    }
    return items.length;
  }
}
