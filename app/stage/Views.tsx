import { type CSSProperties, type ReactNode, useMemo, useRef } from 'react';
import type { GlobalView } from '../../solver-worker/api.ts';
import { Listing } from '../common/aliases.ts';
import type { Wording } from '../narration/wording.ts';
import { useLayout } from '../ui/layout.ts';
import { rem, useRoom } from '../ui/scale.ts';
import { DomainsView } from './domains/DomainsView.tsx';
import { gridNeeds } from './domains/plan.ts';
import { FigureView, figuresOf } from './FigureView.tsx';

const LEAST_GRID = 200;
const LEAST_FIGURE = 250;
/** A shape shows the domains too, so they get no more than bars need unless their cells fit in the share. */
const BARS_BESIDE_SHAPE = 236;
const SHARE_BESIDE_SHAPE = 0.45;
/** The most that a few domains are enlarged: on a projector, and when they have the stage alone. */
const PRESENTED_GROWTH = 2.5;
const LONE_GROWTH = 1.5;

interface ViewsProps {
  readonly say: Wording;
  readonly featured: GlobalView | null;
}

/** The domains and a figure, side by side or one above the other, whichever keeps cells legible. */
export function Views({ say, featured }: ViewsProps): ReactNode {
  const ref = useRef<HTMLDivElement>(null);
  const { width, height } = useRoom(ref);
  const presenting = useLayout((layout) => layout.presenting);
  const needed = useMemo(() => gridNeeds(new Listing(say.model), say.folds.revealed), [say]);
  const pictured = featured?.pictured ? featured : null;
  const figures = useMemo(() => figuresOf(say.model, pictured), [say, pictured]);

  const spare = width - LEAST_FIGURE;
  const fitsOnlyAlone = needed.least > spare && needed.least <= width;
  const isShaped = figures[0]?.shape !== undefined;
  const stacked = spare < LEAST_GRID || (fitsOnlyAlone && height >= 2 * needed.height);
  const fitsBesideShape = needed.least <= width * SHARE_BESIDE_SHAPE;
  const besideShape = Math.max(BARS_BESIDE_SHAPE, fitsBesideShape ? needed.least : 0);
  const besidePicture = Math.max(needed.least, Math.min(needed.ample, width / 2), width * 0.44);
  const gridWidth = Math.min(spare, Math.max(LEAST_GRID, isShaped ? besideShape : besidePicture));
  const arrangement = figures.length === 0 ? 'alone' : stacked ? 'stacked' : 'beside';
  const growth = presenting ? PRESENTED_GROWTH : arrangement === 'alone' ? LONE_GROWTH : 1;
  const views = [
    <DomainsView key="domains" growth={growth} say={say} featured={featured} />,
    figures.length > 0 && (
      <FigureView key="figure" figures={figures} say={say} featured={featured} />
    ),
  ];
  return (
    <div
      ref={ref}
      className="views"
      data-arrangement={arrangement}
      data-shaped={isShaped}
      style={{ '--grid-width': rem(gridWidth) } as CSSProperties}
    >
      {isShaped && stacked ? views.toReversed() : views}
    </div>
  );
}
