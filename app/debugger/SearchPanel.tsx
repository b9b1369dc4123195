import type { ReactNode } from 'react';
import { useDebugger } from '../common/debugger-store.ts';
import { Button } from '../ui/Button.tsx';
import { useLearns } from '../workspace/store.ts';
import { NogoodsPanel } from './nogoods/NogoodsPanel.tsx';
import { SearchTreePanel } from './tree/SearchTreePanel.tsx';
import '../common/debugger.css';

/** The search tree and, in a run that learns, the nogoods that share its tab. */
export default function SearchPanel(): ReactNode {
  const learns = useLearns();
  const listsNogoods = useDebugger((state) => state.listsNogoods);
  return (
    <>
      {learns && (
        <div className="debug-switch" role="group" aria-label="What the search has made">
          {[false, true].map((lists) => (
            <Button
              key={String(lists)}
              variant="quiet"
              size="small"
              aria-pressed={lists === listsNogoods}
              onClick={() => useDebugger.setState({ listsNogoods: lists })}
            >
              {lists ? 'Nogoods' : 'Tree'}
            </Button>
          ))}
        </div>
      )}
      {learns && listsNogoods ? (
        <NogoodsPanel />
      ) : (
        <SearchTreePanel key={String(learns)} learns={learns} />
      )}
    </>
  );
}
