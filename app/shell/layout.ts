import { create } from 'zustand';

export type SideTab = 'steps' | 'solutions' | 'why' | 'tree' | 'compare' | 'workbench';
export type Pane = 'model' | 'stage' | 'side';

export interface Layout {
  readonly sideTab: SideTab;
  /** The one on screen, where there is no room for all three. */
  readonly pane: Pane;
  readonly presenting: boolean;
  readonly helpOpen: boolean;
}

export const useLayout = create<Layout>(() => ({
  sideTab: 'steps',
  pane: 'stage',
  presenting: false,
  helpOpen: false,
}));

export function openSideTab(sideTab: SideTab): void {
  useLayout.setState({ sideTab, pane: 'side' });
}

/** Brings a pane into view, if the layout hides it. */
export function showPane(pane: Pane): void {
  useLayout.setState({ pane });
}
