import { legacyOf } from '../../engine/legacy.ts';
import type { Differences } from '../../engine/differences.ts';
import type { Domains, Var } from '../../engine/domains.ts';
import type { Engine } from '../../engine/engine.ts';
import type { Literals } from '../../engine/literals.ts';
import { boundsOf, domainOf } from '../../engine/legacy.ts';
import { CONSTANT_TIME, ON_BOUNDS, Propagator } from '../../engine/propagator.ts';
import type { Check } from '../../reification/reifiable.ts';
import type { Evidence } from '../../engine/legacy.ts';

/** The equation start + duration = end of one task. */
export type Link = readonly [start: Var, duration: Var, end: Var];

/** Requires that the link is fixed. */
export function isBroken(domains: Domains, link: Link): boolean {
  return domains.min(link[0]) + domains.min(link[1]) !== domains.min(link[2]);
}

function explainLink(kind: string, link: Link): Evidence {
  const premises = link.map(boundsOf);
  return { kind, variables: link, values: [], premises };
}

/** One link, on bounds. */
export class EndTime extends Propagator {
  constructor(
    engine: Engine,
    private readonly link: Link,
  ) {
    super(engine, link, CONSTANT_TIME);
  }

  attach(): void {
    this.wakeOn(ON_BOUNDS);
  }

  propagate(): boolean {
    const { engine, link } = this;
    engine.tracer?.because(explainLink('end-time', link));
    return (
      engine.setMin(link[2], engine.lower(link[0]) + engine.lower(link[1])) &&
      engine.setMax(link[2], engine.upper(link[0]) + engine.upper(link[1])) &&
      this.boundTerm(link[0], link[1]) &&
      this.boundTerm(link[1], link[0])
    );
  }

  override reportDifferences(differences: Differences): void {
    const [start, duration, end] = this.link;
    differences.add(start, this.engine.lower(duration), end);
    differences.add(end, -this.engine.upper(duration), start);
  }

  private boundTerm(term: Var, other: Var): boolean {
    const { engine } = this;
    const end = this.link[2];
    return (
      engine.setMin(term, engine.lower(end) - engine.upper(other)) &&
      engine.setMax(term, engine.upper(end) - engine.lower(other))
    );
  }
}

/** Every link is fixed and right, and the rest of the constraint is entailed. */
export class LinksHold implements Check {
  private doubtful: Link | null = null;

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
    return this.core.run(watches);
  }

  explain(why: object): Evidence {
    if (this.doubtful !== null) return explainLink('end-may-differ', this.doubtful);
    const evidence = legacyOf(this.core, why);
    const fixed = this.links.flat().map(domainOf);
    return { ...evidence, premises: [...(evidence.premises ?? []), ...fixed] };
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

  explain(why: object): Evidence {
    const { impossible } = this;
    return impossible === null ? legacyOf(this.core, why) : explainLink('end-differs', impossible);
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
