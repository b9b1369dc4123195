import { create } from 'zustand';

export const EMBED_PARAMETER = 'embed';

/** The page sits in someone's slides: it is compact, and leaves the visitor's saved work alone. */
export const isEmbedded: boolean = new URLSearchParams(location.search).has(EMBED_PARAMETER);

export type SideTab = 'steps' | 'solutions' | 'why' | 'tree' | 'compare' | 'workbench';
export type Pane = 'model' | 'stage' | 'side';

/** From these window sizes on there is room for three panes, and for two. */
export const THREE_PANES = '(min-width: 1100px)';
export const TWO_PANES = '(min-width: 740px) and (min-height: 480px)';

export interface Layout {
  readonly sideTab: SideTab;
  /** Where not all three fit: the pane beside the stage or, on a phone, in its place. */
  readonly pane: Pane;
  readonly presenting: boolean;
  readonly helpOpen: boolean;
}

export const useLayout = create<Layout>(() => ({
  sideTab: 'steps',
  pane: !isEmbedded && matchMedia(TWO_PANES).matches ? 'model' : 'stage',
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

export function setPresenting(presenting: boolean): void {
  document.documentElement.toggleAttribute('data-presenting', presenting);
  useLayout.setState({ presenting, pane: 'stage' });
}

export function setHelpOpen(helpOpen: boolean): void {
  useLayout.setState({ helpOpen });
}
