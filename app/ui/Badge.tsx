import { Check, CircleDot, type LucideIcon, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Tone } from './tone.ts';
import './messages.css';

const ICONS: Partial<Record<Tone, LucideIcon>> = { true: Check, false: X, watched: CircleDot };

/** A word or two in a tone, with that tone's shape. */
export function Badge({
  tone,
  children,
}: {
  readonly tone: Tone;
  readonly children: ReactNode;
}): ReactNode {
  const Icon = ICONS[tone];
  return (
    <span className="badge" data-tone={tone}>
      {Icon && <Icon aria-hidden />}
      {children}
    </span>
  );
}
