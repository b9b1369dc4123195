import { explainMinimally, type Refuter } from '../../algorithms/deletion-filter.ts';
import { NO_NODE } from '../../algorithms/path-search.ts';
import type { Var } from '../../engine/domains.ts';
import { normalizeRanges, type Range, subtractRanges } from '../../engine/ranges.ts';
import type { Explanation, Premises } from '../../engine/reason.ts';
import { ScratchRefuter } from '../scratch.ts';
import { PermutationFlow, type Side } from './flow.ts';

/** Every reason is a cut: values that some variables of one list must take, and few of the other can. */
export class CutReasons {
  private readonly refuter: Refuter;

  constructor(private readonly flow: PermutationFlow) {
    const [x, y] = [flow.first.variables, flow.second.variables];
    this.refuter = new ScratchRefuter(flow.domains, [...x, ...y], (scratch, copyOf) => {
      const trial = new PermutationFlow(scratch, x.map(copyOf), y.map(copyOf));
      return () => trial.repair() !== NO_NODE;
    });
  }

  /** Why `repair` could not balance the segment `stuck`. */
  tooFewPartners(why: Premises, stuck: number): Explanation {
    const { first } = this.flow;
    first.search.find(stuck);
    return explainMinimally(why, this.refuter, (draft) =>
      this.cite(draft, 'too-few-partners', first),
    );
  }

  /** Why one more variable of `side` cannot take a value in the segments `from..to`. */
  partnersTaken(why: Premises, side: Side, from: number, to: number): Explanation {
    side.search.find(from, to);
    return explainMinimally(why, this.refuter, (draft) => this.cite(draft, 'partners-taken', side));
  }

  private cite(
    why: Premises,
    kind: 'too-few-partners' | 'partners-taken',
    side: Side,
  ): Explanation {
    const { first, second, segments } = this.flow;
    const other = side === first ? second : first;
    const those = ({ variables, placement }: Side, inside: boolean): Var[] =>
      variables.filter((_, item) => side.search.hasReached(placement.nodeOf[item]) === inside);
    const [confined, partners] = [those(side, true), those(other, true)];
    const reached: Range[] = [];
    for (let node = 0; node < segments.count; node++) {
      if (side.search.hasReached(node))
        reached.push([segments.start(node), segments.start(node + 1) - 1]);
    }
    const values = normalizeRanges(reached);
    const excess = Math.max(0, confined.length - partners.length - 1);
    const slack = why.confine(confined, values, excess);
    why.confine(those(other, false), subtractRanges([[-Infinity, Infinity]], values), slack);
    return { kind, confined, partners };
  }
}
