import { create } from 'zustand';

export const EMBED_PARAMETER = 'embed';

/** The page sits in someone's slides: it is compact, and leaves the visitor's saved work alone. */
export const isEmbedded: boolean = new URLSearchParams(location.search).has(EMBED_PARAMETER);

/** They share the Search tab. */
export const SEARCH_VIEWS = ['tree', 'nogoods', 'solutions'] as const;
/** They have a tab only while they are in use, and only one of them at a time. */
export const TOOLS = ['results', 'compare', 'workbench'] as const;

export type SearchView = (typeof SEARCH_VIEWS)[number];
export type Tool = (typeof TOOLS)[number];
export type SideTab = 'steps' | 'why' | SearchView | Tool;
export type Pane = 'model' | 'stage' | 'side';

/** From these window sizes on there is room for three panes, and for two. */
export const THREE_PANES = '(min-width: 1100px)';
export const TWO_PANES = '(min-width: 740px) and (min-height: 480px)';

export interface Layout {
  readonly sideTab: SideTab;
  /** The latest of each kind to be opened. */
  readonly searchView: SearchView;
  readonly tool: Tool | null;
  /** Where not all three fit: the pane beside the stage or, on a phone, in its place. */
  readonly pane: Pane;
  readonly presenting: boolean;
  readonly helpOpen: boolean;
}

export const useLayout = create<Layout>(() => ({
  sideTab: 'steps',
  searchView: 'tree',
  tool: null,
  pane: !isEmbedded && matchMedia(TWO_PANES).matches ? 'model' : 'stage',
  presenting: false,
  helpOpen: false,
}));

export function openSideTab(sideTab: SideTab): void {
  useLayout.setState(({ searchView, tool }) => ({
    sideTab,
    searchView: SEARCH_VIEWS.find((view) => view === sideTab) ?? searchView,
    tool: TOOLS.find((known) => known === sideTab) ?? tool,
    pane: 'side',
  }));
}

export function closeTool(closed: Tool): void {
  const { sideTab, tool } = useLayout.getState();
  if (tool === closed)
    useLayout.setState({ tool: null, sideTab: sideTab === closed ? 'steps' : sideTab });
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
