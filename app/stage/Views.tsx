import { type ReactNode, useMemo, useRef } from 'react';
import type { GlobalView } from '../../solver-worker/api.ts';
import { Listing } from '../common/aliases.ts';
import type { Wording } from '../narration/wording.ts';
import { rem, useRoom } from '../ui/scale.ts';
import { DomainsView } from './domains/DomainsView.tsx';
import { gridNeeds } from './domains/plan.ts';
import { FigureView, figuresOf } from './FigureView.tsx';

const LEAST_GRID = 200;
const LEAST_FIGURE = 250;
/** A shape shows the domains itself, and so takes most of the width. */
const SHARE_BESIDE_SHAPE = 0.4;

interface ViewsProps {
  readonly say: Wording;
  readonly featured: GlobalView | null;
}

/** The domains and a figure, side by side or one above the other, whichever keeps cells legible. */
export function Views({ say, featured }: ViewsProps): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const { width, height } = useRoom(ref);
  const needed = useMemo(() => gridNeeds(new Listing(say.model), say.folds.revealed), [say]);
  const pictured = featured?.pictured ? featured : null;
  const figures = useMemo(() => figuresOf(say.model, pictured), [say, pictured]);

  const spare = width - LEAST_FIGURE;
  const fitsOnlyAlone = needed.least > spare && needed.least <= width;
  const stacked = spare < LEAST_GRID || (fitsOnlyAlone && height >= 2 * needed.height);
  const gridWidth = Math.min(
    spare,
    figures[0]?.shape
      ? Math.max(LEAST_GRID, Math.min(needed.least, width * SHARE_BESIDE_SHAPE))
      : Math.max(LEAST_GRID, needed.least, Math.min(needed.ample, width / 2), width * 0.44),
  );
  const arrangement = figures.length === 0 ? 'alone' : stacked ? 'stacked' : 'beside';
  return (
    <div
      ref={ref}
      className="views"
      data-arrangement={arrangement}
      style={
        arrangement === 'beside'
          ? { gridTemplateColumns: `${rem(gridWidth)} minmax(0, 1fr)` }
          : undefined
      }
    >
      <DomainsView say={say} featured={featured} />
      {figures.length > 0 && <FigureView figures={figures} say={say} featured={featured} />}
    </div>
  );
}
