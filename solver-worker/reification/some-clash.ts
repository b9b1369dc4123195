import { RangeUnion } from '../algorithms/range-union.ts';
import type { Var } from '../engine/domains.ts';
import type { Engine } from '../engine/engine.ts';
import { Literals } from '../engine/literals.ts';
import { domainOf } from '../engine/premises.ts';
import { Propagator, SUPERLINEAR_TIME } from '../engine/propagator.ts';
import { type Clashes, ClashFinder } from './clashes.ts';

/**
 * Some pair clashes: a watched constructive disjunction, domain consistent over distinct variables.
 *
 * Only an item that is in every pair that can still clash can lose values, and it keeps the union
 * of its supports. So take one such pair, and for each of its two items a pair without that item.
 * While those (two or three) pairs stay possible nothing can be pruned, and they alone are watched.
 */
export class SomeClash extends Propagator {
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
    if (!anyPair.find()) {
      engine.tracer?.because({ kind: 'no-clash-left', variables: this.scope, values: [] });
      return false;
    }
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
    const { items, neighboursOnly } = clashes;
    const last = neighboursOnly ? Math.min(item + 1, items.length - 1) : items.length - 1;
    const partners: Var[] | null = engine.tracer === null ? null : [];
    supports.clear();
    for (let other = neighboursOnly ? Math.max(item - 1, 0) : 0; other <= last; other++) {
      const i = Math.min(item, other);
      const j = Math.max(item, other);
      if (i === j || !clashes.canClash(i, j)) continue;
      clashes.addSupports(i, j, item, position, supports);
      partners?.push(items[other][0]);
    }
    engine.tracer?.because({
      kind: 'must-clash',
      variables: [items[item][0], ...(partners ?? [])],
      values: [],
      premises: this.scope.map(domainOf),
    });
    return supports.restrict(engine, items[item][position]);
  }
}
