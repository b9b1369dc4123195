import type { DomainOf, Var } from '../../engine/domains.ts';

export type LexComparison = '<' | '<=' | '>' | '>=';

/** The two arrays, in the model's order. */
export interface LexPicture {
  readonly kind: 'lex';
  readonly x: readonly Var[];
  readonly y: readonly Var[];
  /** What should hold between them. */
  readonly comparison: LexComparison;
  /** What is sure between x and y, at each position that both have. */
  readonly relations: readonly (LexComparison | '=' | null)[];
  /** The first position that is not sure to tie; past `relations` if all are. */
  readonly deciding: number;
}

declare module '../pictures.ts' {
  interface Pictures {
    lex: LexPicture;
  }
}

export function lexPicture(
  x: readonly Var[],
  y: readonly Var[],
  comparison: LexComparison,
  domainOf: DomainOf,
): LexPicture {
  const min = (v: Var): number => domainOf(v)[0][0];
  const max = (v: Var): number => domainOf(v)[domainOf(v).length - 1][1];
  const relations = x.slice(0, y.length).map((a, at) => {
    const b = y[at];
    if (a === b || (max(a) === min(b) && min(a) === max(b))) return '=';
    if (max(a) <= min(b)) return max(a) < min(b) ? '<' : '<=';
    if (min(a) >= max(b)) return min(a) > max(b) ? '>' : '>=';
    return null;
  });
  const untied = relations.findIndex((relation) => relation !== '=');
  return {
    kind: 'lex',
    x,
    y,
    comparison,
    relations,
    deciding: untied < 0 ? relations.length : untied,
  };
}
