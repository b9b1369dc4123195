import { type Atom, excludedBy } from '../../engine/atoms.ts';
import type { Var } from '../../engine/domains.ts';
import { intersectRanges, type Range, rangesSize, subtractRanges } from '../../engine/ranges.ts';
import { type Explanation, Premises } from '../../engine/reason.ts';
import { lacksAll, reciteAgainst, shifted, valuesToRefute } from './premises.ts';

/** A longer reason is left as it is. */
const MOST_TRIMMED = 8;

/** The values left to each variable, of which there are always some. */
export type Box = (x: Var) => readonly Range[];

/**
 * Adds the atoms of a sound argument, less those that `isRefuted` can do without. An argument by
 * bounds knows nothing of declared holes, nor of divisibility.
 * @param isRefuted Whether the relation has no solution in the box. In doubt it says no.
 */
export function explainTrimmed(
  why: Premises,
  argue: (draft: Premises) => void,
  isRefuted: (box: Box) => boolean,
): Explanation<'given'> {
  const { domains, pruned, removed, claim } = why;
  const draft = new Premises(domains, pruned, removed, claim);
  argue(draft);
  const drafted = draft.atoms();
  const claimed = valuesToRefute(why);
  const fails = rangesSize(removed) === domains.size(pruned);
  const refutes = (atoms: readonly Atom[], suspects: readonly Range[]): boolean =>
    isRefuted((x) =>
      atoms.reduce(
        (values, atom) => (atom.variable === x ? subtractRanges(values, excludedBy(atom)) : values),
        x === pruned ? suspects : domains.declared(x),
      ),
    );

  let kept = drafted;
  const blaming = drafted.filter(
    (atom) => intersectRanges(domains.declared(atom.variable), excludedBy(atom)).length > 0,
  );
  for (const atom of blaming.length > MOST_TRIMMED ? [] : blaming) {
    const others = kept.filter((other) => other !== atom);
    if (refutes(others, fails ? claimed : removed)) kept = others;
  }
  for (const atom of kept) why.add(atom);
  const explanation = why.given();
  // What is left may rule out only the values that go. The claim then rests on the earlier losses.
  if (kept !== drafted && !refutes(kept, claimed)) {
    lacksAll(why, pruned, subtractRanges(claimed, removed));
  }
  return explanation;
}

/** The pruned variable is `source + offset`, and `source` lacks what would match. */
export function explainCopy(why: Premises, source: Var, offset: number): Explanation<'given'> {
  const counterparts = shifted(valuesToRefute(why), -offset);
  const relation = why.claim?.relation;
  const argue = (draft: Premises): void => {
    if (relation === '=') draft.bounds(source);
    else if (relation === '>=') draft.atLeast(source, counterparts[counterparts.length - 1][1] + 1);
    else if (relation === '<=') draft.atMost(source, counterparts[0][0] - 1);
    else lacksAll(draft, source, counterparts);
    reciteAgainst(draft, source, counterparts);
  };
  return explainTrimmed(
    why,
    argue,
    (box) => intersectRanges(shifted(box(source), offset), box(why.pruned)).length === 0,
  );
}
