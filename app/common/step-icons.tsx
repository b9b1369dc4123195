import {
  BellRing,
  Check,
  CircleDot,
  CornerLeftUp,
  Equal,
  Flag,
  FlagOff,
  GitFork,
  Lightbulb,
  type LucideIcon,
  Minus,
  Plus,
  Pointer,
  RotateCcw,
  X,
  Zap,
} from 'lucide-react';
import { memo, type ReactNode } from 'react';
import type { Marker, StepEvent } from '../../solver-worker/api.ts';
import type { Tone } from '../ui/tone.ts';
import './step-icons.css';

interface Look {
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

const LOOKS: Record<Exclude<StepEvent['type'], 'verdict' | 'post'>, Look> = {
  prune: { icon: Minus, tone: 'accent' },
  fire: { icon: BellRing, tone: 'watched' },
  check: { icon: CircleDot, tone: 'watched' },
  watch: { icon: CircleDot, tone: 'watched' },
  fail: { ...MARKER_LOOKS.fail, tone: 'false' },
  move: MARKER_LOOKS.move,
  decision: MARKER_LOOKS.search,
  backtrack: { icon: CornerLeftUp, tone: 'open' },
  learn: { icon: Lightbulb, tone: 'warning' },
  rewatch: { icon: CircleDot, tone: 'watched' },
  forget: { icon: Minus, tone: 'open' },
  fixpoint: { icon: Equal, tone: 'open' },
  solution: MARKER_LOOKS.solution,
  done: { icon: FlagOff, tone: 'open' },
};

function lookOf(event: StepEvent): Look {
  if (event.type === 'verdict')
    return event.check === 'entailment' ? MARKER_LOOKS.entailed : MARKER_LOOKS.disentailed;
  if (event.type === 'post')
    return { icon: Plus, tone: event.posted === 'constraint' ? 'true' : 'false' };
  if (event.type === 'backtrack' && event.restart) return { icon: RotateCcw, tone: 'warning' };
  return LOOKS[event.type];
}

const Disc = memo(function Disc({
  icon: Icon,
  tone,
  solid,
}: Look & { readonly solid: boolean }): ReactNode {
  return (
    <span className="step-icon" data-tone={tone} data-solid={solid}>
      <Icon aria-hidden />
    </span>
  );
});

export function StepIcon({ event }: { readonly event: StepEvent }): ReactNode {
  const { icon, tone } = lookOf(event);
  return (
    <Disc icon={icon} tone={tone} solid={event.type === 'verdict' || event.type === 'solution'} />
  );
}
