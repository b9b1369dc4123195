import { explainMinimally } from '../../algorithms/deletion-filter.ts';
import { Matching, type Options } from '../../algorithms/matching.ts';
import { ABSENT } from '../../algorithms/value-map.ts';
import type { Domains } from '../../engine/domains.ts';
import type { Literals } from '../../engine/literals.ts';
import { rangesContain } from '../../engine/ranges.ts';
import type { Explanation, Premises } from '../../engine/reason.ts';
import type { Check } from '../../reification/reifiable.ts';
import { type Indexed, inverseRefuter } from './pairs.ts';

/** For each position of `f`, the positions of `g` that it can point to and that can point back. */
class Partners implements Options {
  constructor(
    private readonly domains: Domains,
    readonly f: Indexed,
    readonly g: Indexed,
  ) {}

  min(i: number): number {
    return this.next(i, -1);
  }

  max(): number {
    return this.g.variables.length - 1;
  }

  next(i: number, after: number): number {
    const { domains, f, g } = this;
    const x = f.variables[i];
    const last = Math.min(domains.max(x) - g.first, this.max());
    let j = after;
    do j = domains.next(x, g.first + j) - g.first;
    while (j <= last && !domains.contains(g.variables[j], f.first + i));
    return j <= last ? j : g.variables.length;
  }

  contains(i: number, j: number): boolean {
    const { domains, f, g } = this;
    return (
      j < g.variables.length &&
      domains.contains(f.variables[i], g.first + j) &&
      domains.contains(g.variables[j], f.first + i)
    );
  }

  createMatching(): Matching {
    return new Matching(this, [...this.f.variables.keys()]);
  }
}

/** Positions of `f` that have fewer partners between them than they are. */
interface Shortage {
  readonly sides: Partners;
  readonly members: readonly number[];
  readonly partners: readonly number[];
}

/**
 * The pairs that both arrays allow have no perfect matching: complete. The witness is a matching, and
 * the proof a Hall set, of whichever array has the smaller one.
 */
export class NoPairing implements Check {
  private readonly matching: Matching;
  private isRefuted = false;

  constructor(
    private readonly domains: Domains,
    private readonly f: Indexed,
    private readonly g: Indexed,
  ) {
    this.matching = new Partners(domains, f, g).createMatching();
  }

  run(watches: Literals): boolean {
    const { matching, f, g } = this;
    this.isRefuted = matching.cover() !== ABSENT;
    if (this.isRefuted) return true;
    for (let i = 0; i < f.variables.length; i++) {
      const j = matching.valueAt(i);
      watches.canEqual(f.variables[i], g.first + j);
      watches.canEqual(g.variables[j], f.first + i);
    }
    return false;
  }

  explain(why: Premises): Explanation {
    const { matching, f, g } = this;
    if (!this.isRefuted) {
      const taken = f.variables.map((_, i) => g.first + matching.valueAt(i));
      return { kind: 'paired-off', scope: f.variables, taken };
    }
    const [ofF, ofG] = [this.shortageOf(f, g), this.shortageOf(g, f)];
    const shortage = ofG.members.length < ofF.members.length ? ofG : ofF;
    explainMinimally(why, inverseRefuter(f, g), (draft) => this.addMissingPairs(draft, shortage));
    const { sides, members, partners } = shortage;
    return {
      kind: 'too-few-pairs',
      members: members.map((i) => sides.f.variables[i]),
      partners: partners.map((j) => sides.g.variables[j]),
    };
  }

  private shortageOf(f: Indexed, g: Indexed): Shortage {
    const sides = new Partners(this.domains, f, g);
    const matching = sides.createMatching();
    const { variables, values } = matching.hallSet(matching.cover());
    return { sides, members: variables, partners: values };
  }

  /** One atom for each pair of a member and a stranger, unless a declared domain rules it out. */
  private addMissingPairs(why: Premises, { sides: { f, g }, members, partners }: Shortage): void {
    const { domains } = this;
    const known = new Set(partners);
    g.variables.forEach((y, j) => {
      if (known.has(j)) return;
      for (const i of members) {
        const [x, there, back] = [f.variables[i], g.first + j, f.first + i];
        if (!rangesContain(domains.declared(x), there) || !rangesContain(domains.declared(y), back))
          continue;
        if (domains.contains(x, there)) why.lacks(y, back);
        else why.lacks(x, there);
      }
    });
  }
}
