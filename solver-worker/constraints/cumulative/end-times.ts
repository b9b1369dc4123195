import { type DomainReader, type WholeCall, Widening } from '../../algorithms/widening.ts';
import type { Differences } from '../../engine/differences.ts';
import type { Domains, Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import type { Literals } from '../../engine/literals.ts';
import { CONSTANT_TIME, ON_BOUNDS, Propagator } from '../../engine/propagator.ts';
import type { Explanation, Premises, Reason } from '../../engine/reason.ts';
import type { Check } from '../../reification/reifiable.ts';

/** The equation start + duration = end of one task. */
export type Link = readonly [start: Var, duration: Var, end: Var];

/** Requires that the link is fixed. */
export function isBroken(domains: Domains, link: Link): boolean {
  return domains.min(link[0]) + domains.min(link[1]) !== domains.min(link[2]);
}

/** Whether no end lies between the bounds of the sum. */
export function cannotHold(domains: DomainReader, [start, duration, end]: Link): boolean {
  const least = domains.min(start) + domains.min(duration);
  const greatest = domains.max(start) + domains.max(duration);
  return domains.next(end, least - 1) > Math.min(greatest, domains.max(end));
}

function explainMismatch(why: Premises, link: Link, whole: WholeCall | undefined): void {
  const widening = new Widening(why);
  for (const x of link) widening.keepBounds(x);
  widening.conclude(() => cannotHold(widening, link), 1, whole);
}

/** The detail of these two is the duration. */
const AT_LEAST_AS_LONG: Reason = {
  explain(why, duration) {
    why.min(duration);
    return why.given();
  },
};
const AT_MOST_AS_LONG: Reason = {
  explain(why, duration) {
    why.max(duration);
    return why.given();
  },
};

/** One link, on bounds. */
export class EndTime extends Propagator implements Reason {
  constructor(
    engine: Engine,
    private readonly link: Link,
    private readonly whole?: WholeCall,
  ) {
    super(engine, link, CONSTANT_TIME);
  }

  attach(): void {
    this.wakeOn(ON_BOUNDS);
  }

  propagate(): boolean {
    const { engine, link } = this;
    return (
      engine.setMin(link[2], engine.lower(link[0]) + engine.lower(link[1]), this) &&
      engine.setMax(link[2], engine.upper(link[0]) + engine.upper(link[1]), this) &&
      this.boundTerm(link[0], link[1]) &&
      this.boundTerm(link[1], link[0])
    );
  }

  explain(why: Premises): Explanation {
    const [start, duration, end] = this.link;
    explainMismatch(why, this.link, this.whole);
    return { kind: 'end-time', start, duration, end };
  }

  override reportDifferences(differences: Differences): void {
    const [start, duration, end] = this.link;
    differences.add(start, this.engine.lower(duration), end, AT_LEAST_AS_LONG, duration);
    differences.add(end, -this.engine.upper(duration), start, AT_MOST_AS_LONG, duration);
  }

  private boundTerm(term: Var, other: Var): boolean {
    const { engine } = this;
    const end = this.link[2];
    return (
      engine.setMin(term, engine.lower(end) - engine.upper(other), this) &&
      engine.setMax(term, engine.upper(end) - engine.lower(other), this)
    );
  }
}

/** Every link is fixed and right, and the rest of the constraint is entailed. */
export class LinksHold implements Check {
  private doubtful: Link | null = null;
  private entailed = false;

  constructor(
    private readonly domains: Domains,
    private readonly links: readonly Link[],
    private readonly core: Check,
  ) {}

  run(watches: Literals): boolean {
    const { links } = this;
    for (let i = links.length - 1; i >= 0; i--) {
      this.doubtful = links[i];
      if (this.watchDoubt(links[i], watches)) return false;
    }
    this.doubtful = null;
    this.entailed = this.core.run(watches);
    return this.entailed;
  }

  explain(why: Premises): ReturnType<Check['explain']> {
    if (this.doubtful !== null) {
      const [start, duration, end] = this.doubtful;
      return { kind: 'end-may-differ', start, duration, end };
    }
    if (this.entailed) for (const x of this.links.flat()) why.bounds(x);
    return this.core.explain(why, 0);
  }

  private watchDoubt(link: Link, watches: Literals): boolean {
    const { domains } = this;
    for (let i = 0; i < link.length; i++) {
      if (domains.isFixed(link[i])) continue;
      watches.unfixed(link[i]);
      return true;
    }
    if (!isBroken(domains, link)) return false;
    for (let i = 0; i < link.length; i++) watches.canEqual(link[i], domains.min(link[i]));
    return true;
  }
}

/** Some link cannot hold on bounds, or the rest of the constraint is disentailed. */
export class LinkOrCoreFails implements Check {
  private impossible: Link | null = null;

  constructor(
    private readonly domains: Domains,
    private readonly links: readonly Link[],
    private readonly core: Check,
    private readonly whole?: WholeCall,
  ) {}

  run(watches: Literals): boolean {
    const { links } = this;
    for (let i = 0; i < links.length; i++) {
      this.impossible = links[i];
      if (!this.watchSupport(links[i], watches)) return true;
    }
    this.impossible = null;
    return this.core.run(watches);
  }

  explain(why: Premises): ReturnType<Check['explain']> {
    if (this.impossible === null) return this.core.explain(why, 0);
    const [start, duration, end] = this.impossible;
    explainMismatch(why, this.impossible, this.whole);
    return { kind: 'end-differs', start, duration, end };
  }

  /** Watches the solution of the link, between the bounds, that ends first. */
  private watchSupport(link: Link, watches: Literals): boolean {
    const { domains } = this;
    const end = Math.max(domains.min(link[0]) + domains.min(link[1]), domains.min(link[2]));
    if (end > Math.min(domains.max(link[0]) + domains.max(link[1]), domains.max(link[2]))) {
      return false;
    }
    const start = Math.min(end - domains.min(link[1]), domains.max(link[0]));
    watches.canSpan(domains, link[0], start);
    watches.canSpan(domains, link[1], end - start);
    watches.canSpan(domains, link[2], end);
    return true;
  }
}
