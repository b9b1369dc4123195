import type { ReactNode } from 'react';
import { Boundary } from '../ui/Boundary.tsx';
import { Button } from '../ui/Button.tsx';
import { openSideTab, SEARCH_VIEWS, type SearchView, useLayout } from '../ui/layout.ts';
import { useLearns } from '../workspace/store.ts';
import { NogoodsPanel } from './nogoods/NogoodsPanel.tsx';
import { SearchTreePanel } from './tree/SearchTreePanel.tsx';
import '../common/debugger.css';

const LABELS: Readonly<Record<SearchView, string>> = {
  tree: 'Tree',
  nogoods: 'Nogoods',
  solutions: 'Solutions',
};

/** What the search has made: its tree, its solutions and, in a run that learns, its nogoods. */
export default function SearchPanel({ solutions }: { readonly solutions: ReactNode }): ReactNode {
  const learns = useLearns();
  const offered = SEARCH_VIEWS.filter((view) => learns || view !== 'nogoods');
  const shown = useLayout(({ searchView }) => (offered.includes(searchView) ? searchView : 'tree'));
  return (
    <>
      <div className="debug-switch" role="group" aria-label="What the search has made">
        {offered.map((view) => (
          <Button
            key={view}
            variant="quiet"
            size="small"
            aria-pressed={view === shown}
            onClick={() => openSideTab(view)}
          >
            {LABELS[view]}
          </Button>
        ))}
      </div>
      {shown === 'tree' && <SearchTreePanel key={String(learns)} learns={learns} />}
      {shown === 'nogoods' && <NogoodsPanel />}
      {shown === 'solutions' && <Boundary name="The solutions">{solutions}</Boundary>}
    </>
  );
}
