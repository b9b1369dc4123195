import { normalizeRanges, type Range, type Var } from '../../../solver-worker/api.ts';
import type { Pen } from './pen.ts';
import type { PictureProps } from './picture-props.ts';

/** A variable's place in a picture of variables against values. */
export interface Member {
  readonly variable: Var;
  readonly side: 'left' | 'right';
  /** Colours the variable, as part of a proof, and those of its values that are cited. */
  readonly tone: string | null;
  /** Values to bring out. One is keyed by its role, so that it swings over when its value changes. */
  readonly picks: readonly Pick[];
}

export interface Pick {
  readonly role: 'solid' | 'dashed';
  readonly value: number;
  readonly tone: string;
}

/** The values that a proof is about. */
export interface CitedValues {
  readonly ranges: readonly Range[];
  readonly tone: string | null;
}

export interface MemberDrawing {
  readonly width: number;
  readonly height: number;
  readonly dense: boolean;
  /** The word for a caption: how a `dashed` pick is drawn. */
  readonly secondLook: 'dashed' | 'hollow';
  draw(pen: Pen): void;
}

/** All that the variables of some evidence can still take. */
export function citedValues(
  evidence: { readonly variables: readonly Var[]; readonly tone: string } | undefined,
  domains: PictureProps['domains'],
): CitedValues {
  const ranges = normalizeRanges(evidence?.variables.flatMap((x) => domains[x]) ?? []);
  return { ranges, tone: evidence?.tone ?? null };
}
