import { explainMinimally, type Refuter } from '../../algorithms/deletion-filter.ts';
import type { Domains, Var } from '../../engine/domains.ts';
import { type Range, rangesOf, rangesSize, valuesOf } from '../../engine/ranges.ts';
import type { Explanation, Premises } from '../../engine/reason.ts';

/** Whether each domain can give a different value. */
export function hasMatching(domains: readonly (readonly Range[])[]): boolean {
  // A domain with a value for everybody can always choose last.
  const narrow = domains.filter((domain) => rangesSize(domain) < domains.length).map(valuesOf);
  const owners = new Map<number, readonly number[]>();
  const seen = new Set<number>();
  const augment = (values: readonly number[]): boolean => {
    const taken =
      values.find((value) => !owners.has(value)) ??
      values.find((value) => seen.size < seen.add(value).size && augment(owners.get(value) ?? []));
    if (taken !== undefined) owners.set(taken, values);
    return taken !== undefined;
  };
  return narrow.every((values) => {
    seen.clear();
    return augment(values);
  });
}

/** A minimal Hall set has no needless atom, unless some declared domain is short of values too. */
export function matchingRefuter(domains: Domains, variables: readonly Var[]): Refuter {
  const count = variables.length;
  const someNarrow = variables.some((x) => rangesSize(domains.declared(x)) < count);
  return {
    cost: someNarrow ? 4 * count * count : Infinity,
    refutes: (domainOf) => !hasMatching(variables.map(domainOf)),
  };
}

/** The members have no value but these. What they have lost among these is of no account. */
export function explainConfined(
  why: Premises,
  refuter: Refuter,
  members: readonly Var[],
  values: readonly Range[],
): void {
  explainMinimally(why, refuter, (draft) => {
    for (const x of members) draft.within(x, values);
  });
}

export function explainHallSet(
  why: Premises,
  refuter: Refuter,
  kind: 'hall-set' | 'too-few-values',
  { variables, values }: { variables: readonly Var[]; values: readonly number[] },
): Explanation {
  explainConfined(why, refuter, variables, rangesOf(values));
  return { kind, members: variables, union: values };
}
