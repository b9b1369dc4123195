import { Check, Flag, GitFork, type LucideIcon, Pointer, X, Zap } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import type { Marker } from '../../solver-worker/api.ts';
import type { Tone } from '../ui/tone.ts';

export interface Look {
  readonly icon: LucideIcon;
  readonly tone: Tone;
}

/** The most notable first. */
export const MARKER_LOOKS: Record<Marker['kind'], Look & { readonly label: string }> = {
  move: { icon: Pointer, tone: 'accent', label: 'your move' },
  entailed: { icon: Check, tone: 'true', label: 'entailed' },
  disentailed: { icon: X, tone: 'false', label: 'disentailed' },
  search: { icon: GitFork, tone: 'open', label: 'search begins' },
  solution: { icon: Flag, tone: 'accent', label: 'solution' },
  fail: { icon: Zap, tone: 'open', label: 'failure' },
};

export const MarkerShape = memo(function MarkerShape({ kind }: Pick<Marker, 'kind'>): ReactNode {
  const { icon: Icon, tone } = MARKER_LOOKS[kind];
  return <Icon className="marker-shape" data-tone={tone} aria-hidden />;
});
