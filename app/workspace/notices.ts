import { create } from 'zustand';

export interface Notice {
  /** A later notice on the same topic replaces the earlier one. */
  readonly topic: string;
  readonly tone: 'error' | 'warning' | 'info';
  readonly text: string;
  readonly action?: { readonly label: string; readonly run: () => void };
}

export const useNotices = create<readonly Notice[]>(() => []);

export function dismissNotice(topic: string): void {
  if (!useNotices.getState().some((notice) => notice.topic === topic)) return;
  useNotices.setState((notices) => notices.filter((notice) => notice.topic !== topic), true);
}

export function showNotice(notice: Notice): void {
  dismissNotice(notice.topic);
  useNotices.setState((notices) => [...notices, notice], true);
}
