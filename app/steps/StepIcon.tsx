import { BellRing, CircleDot, CornerLeftUp, Equal, FlagOff, Minus, Plus } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import type { StepEvent } from '../../solver-worker/api.ts';
import { type Look, MARKER_LOOKS } from '../timeline/MarkerShape.tsx';
import './steps.css';

const LOOKS: Record<Exclude<StepEvent['type'], 'verdict' | 'post'>, Look> = {
  prune: { icon: Minus, tone: 'accent' },
  fire: { icon: BellRing, tone: 'watched' },
  check: { icon: CircleDot, tone: 'watched' },
  watch: { icon: CircleDot, tone: 'watched' },
  fail: { ...MARKER_LOOKS.fail, tone: 'false' },
  move: MARKER_LOOKS.move,
  decision: MARKER_LOOKS.search,
  backtrack: { icon: CornerLeftUp, tone: 'open' },
  fixpoint: { icon: Equal, tone: 'open' },
  solution: MARKER_LOOKS.solution,
  done: { icon: FlagOff, tone: 'open' },
};

function lookOf(event: StepEvent): Look {
  if (event.type === 'verdict')
    return event.check === 'entailment' ? MARKER_LOOKS.entailed : MARKER_LOOKS.disentailed;
  if (event.type === 'post')
    return { icon: Plus, tone: event.posted === 'constraint' ? 'true' : 'false' };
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
