import type { DomainOf, Var } from '../../engine/domains.ts';
import { scratchCopy } from '../scratch.ts';
import { PermutationFlow } from './flow.ts';

/** The two lists with the values between them. */
export interface PermutationPicture {
  readonly kind: 'permutation';
  readonly first: readonly Var[];
  readonly second: readonly Var[];
  /** The value of each variable of both lists in a largest matching; null if it is left out. */
  readonly matched: readonly (number | null)[];
}

declare module '../pictures.ts' {
  interface Pictures {
    permutation: PermutationPicture;
  }
}

export function permutationPicture(
  first: readonly Var[],
  second: readonly Var[],
  domainOf: DomainOf,
): PermutationPicture {
  const { scratch, copies } = scratchCopy([...first, ...second], domainOf);
  const flow = new PermutationFlow(
    scratch,
    copies.slice(0, first.length),
    copies.slice(first.length),
  );
  flow.repair();
  const paired = (own: Int32Array, other: Int32Array): (number | null)[] => {
    const partners = [...other];
    return [...own].map((value) => {
      const partner = partners.indexOf(value);
      return partner < 0 ? null : partners.splice(partner, 1)[0];
    });
  };
  const [x, y] = [flow.first.values, flow.second.values];
  return { kind: 'permutation', first, second, matched: [...paired(x, y), ...paired(y, x)] };
}
