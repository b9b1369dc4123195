import { CircleHelp, Hand, type LucideIcon, MessageSquareText } from 'lucide-react';
import type { Page } from '../lesson-format.ts';

export type PageKind = 'note' | 'prediction' | 'task';

export const KINDS: Record<PageKind, { Icon: LucideIcon; label: string; hint: string }> = {
  note: { Icon: MessageSquareText, label: 'Note', hint: 'Your words on this very step.' },
  prediction: { Icon: CircleHelp, label: 'Prediction', hint: 'The learner says what comes next.' },
  task: { Icon: Hand, label: 'Task', hint: 'The learner makes moves, to reach a goal.' },
};

export function kindOf({ act, predict }: Page): PageKind {
  return act ? 'task' : predict ? 'prediction' : 'note';
}
