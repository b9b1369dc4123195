import { type ReactNode, useMemo } from 'react';
import type { Frame } from '../../solver-worker/api.ts';
import type { Wording } from '../narration/wording.ts';
import { DomainsView } from './domains/DomainsView.tsx';
import { gridNeeds } from './domains/plan.ts';
import type { Featured } from './featured.ts';
import { FigureView, figuresOf } from './FigureView.tsx';
import { rem, useRoom } from './scale.ts';

const LEAST_GRID = 200;
const LEAST_FIGURE = 250;

interface ViewsProps {
  readonly say: Wording;
  readonly frame: Frame;
  readonly featured: Featured | null;
}

/** The domains and a figure, side by side or one above the other, whichever keeps cells legible. */
export function Views({ say, frame, featured }: ViewsProps): ReactNode {
  const [ref, { width, height }] = useRoom();
  const needed = useMemo(() => gridNeeds(say), [say]);
  const pictured = featured?.global.pictured ? featured.global : null;
  const figures = useMemo(() => figuresOf(say.model, pictured), [say, pictured]);

  const spare = width - LEAST_FIGURE;
  const fitsOnlyAlone = needed.least > spare && needed.least <= width;
  const stacked = spare < LEAST_GRID || (fitsOnlyAlone && height >= 2 * needed.height);
  const gridWidth = Math.min(
    spare,
    Math.max(LEAST_GRID, needed.least, Math.min(needed.ample, width / 2), width * 0.44),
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
      <DomainsView say={say} frame={frame} featured={featured} />
      {figures.length > 0 && (
        <FigureView figures={figures} say={say} frame={frame} featured={featured} />
      )}
    </div>
  );
}
