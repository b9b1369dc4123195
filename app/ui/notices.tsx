import type { ReactNode } from 'react';
import { create } from 'zustand';
import { Button } from './Button.tsx';
import { Notice } from './Notice.tsx';

export interface PageNotice {
  /** A later notice on the same topic replaces the earlier one. */
  readonly topic: string;
  readonly tone: 'error' | 'warning' | 'info';
  readonly text: string;
  readonly action?: { readonly label: string; readonly run: () => void };
}

export const useNotices = create<readonly PageNotice[]>(() => []);

export function dismissNotice(topic: string): void {
  if (!useNotices.getState().some((notice) => notice.topic === topic)) return;
  useNotices.setState((notices) => notices.filter((notice) => notice.topic !== topic), true);
}

export function showNotice(notice: PageNotice): void {
  dismissNotice(notice.topic);
  useNotices.setState((notices) => [...notices, notice], true);
}

export function PageNotices(): ReactNode {
  const notices = useNotices();
  return notices.map(({ topic, tone, text, action }) => (
    <Notice
      key={topic}
      kind={tone}
      actions={
        action && (
          <Button size="small" onClick={action.run}>
            {action.label}
          </Button>
        )
      }
      onDismiss={() => dismissNotice(topic)}
    >
      {text}
    </Notice>
  ));
}
