import { Scale } from 'lucide-react';
import { lazy, type ReactNode, Suspense } from 'react';
import { toggleTruth, useDebugger } from '../../common/debugger-store.ts';
import { Button } from '../../ui/Button.tsx';
import './truth.css';

const TruthAnswer = lazy(() => import('./TruthAnswer.tsx'));

/** On request, the exact answer that the two checks are after. */
export function GroundTruth({ constraint }: { readonly constraint: number }): ReactNode {
  const isShown = useDebugger((state) => state.truthShown.has(constraint));
  return (
    <div className="truth" role="group" aria-label="Ground truth">
      <Button
        variant="quiet"
        size="small"
        icon={Scale}
        data-export="omit"
        aria-expanded={isShown}
        onClick={() => toggleTruth(constraint)}
      >
        Ground truth
      </Button>
      <Suspense>{isShown && <TruthAnswer key={constraint} constraint={constraint} />}</Suspense>
    </div>
  );
}
