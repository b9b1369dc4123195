import { lazy, type ReactNode, useMemo, useRef, useState } from 'react';
import type { ArrayView, GlobalView, ModelView, Shape } from '../../solver-worker/api.ts';
import type { Wording } from '../narration/wording.ts';
import { useFrame } from '../run/store.ts';
import { Boundary } from '../ui/Boundary.tsx';
import { ExportMenu } from '../ui/export/ExportMenu.tsx';
import { useLayout } from '../ui/layout.ts';
import { useRoom } from '../ui/scale.ts';
import { Select } from '../ui/Select.tsx';
import { FeaturedPicture } from './FeaturedPicture.tsx';
import { FittingContext } from './pictures/fitting.ts';

const ArrayBoard = lazy(() => import('./board/ArrayBoard.tsx'));
const ShapeFigure = lazy(() => import('./shapes/ShapeFigure.tsx'));

const SHAPES = { grid: 'Grid', schedule: 'Gantt chart', board: 'Board', graph: 'Graph' };

/** How much a presentation enlarges a drawing. The least makes its small print the stage's usual. */
const PRESENTED = { least: 1.2, most: 2 };

/** A shorter list is read well enough in the domain grid. */
const LEAST_BOARD_LIST = 13;

/** The problem's shape, an array laid out as a board, or else the featured constraint's picture. */
interface Figure {
  readonly label: string;
  readonly array?: ArrayView;
  readonly shape?: Shape;
}

export function figuresOf(model: ModelView, pictured: GlobalView | null): Figure[] {
  const { shape } = model;
  const boards: Figure[] = model.arrays
    .filter(
      ({ dimensions, elements }, index) =>
        !(shape?.kind === 'grid' && shape.array === index) &&
        elements.length >= (dimensions.length > 1 ? 1 : LEAST_BOARD_LIST),
    )
    .sort((a, b) => b.dimensions.length - a.dimensions.length)
    .map((array) => ({ label: `Array ${array.name}`, array }));
  if (shape) boards.unshift({ label: SHAPES[shape.kind], shape });
  if (pictured === null) return boards;
  const picture = { label: 'Picture' };
  // A shape or a matrix says more about its model than one of its many plain constraints does.
  const prefersBoard = pictured.mode === 'posted' && (shape || boards[0]?.array?.dimensions[1]);
  return prefersBoard ? [...boards, picture] : [picture, ...boards];
}

/** A picture that fails at one step is tried again at the next. */
function PictureBoundary({ children }: { readonly children: ReactNode }): ReactNode {
  const frame = useFrame((shown) => shown);
  return (
    <Boundary name="The picture" resetKey={frame}>
      {children}
    </Boundary>
  );
}

interface FigureViewProps {
  readonly figures: readonly Figure[];
  readonly say: Wording;
  readonly featured: GlobalView | null;
}

export function FigureView({ figures, say, featured }: FigureViewProps): ReactNode {
  const [wanted, setWanted] = useState<string | null>(null);
  const ref = useRef<HTMLDivElement>(null);
  const { width, height } = useRoom(ref);
  const presenting = useLayout((layout) => layout.presenting);
  const { room, fitting } = useMemo(() => {
    const { least, most } = presenting ? PRESENTED : { least: 1, most: 1 };
    return {
      room: { width: Math.floor(width / least), height: Math.floor(height / least) },
      fitting: { width, height, most },
    };
  }, [width, height, presenting]);
  const content = useRef<HTMLDivElement>(null);
  const { label, array, shape } = figures.find((figure) => figure.label === wanted) ?? figures[0];
  return (
    <section className="view" aria-label="Picture" data-stage-part="picture">
      <div className="view-head">
        {figures.length === 1 ? (
          <h2>{label}</h2>
        ) : (
          <Select
            label="Figure"
            hideLabel
            value={label}
            onChange={setWanted}
            options={figures.map((figure) => ({ value: figure.label, label: figure.label }))}
          />
        )}
        <ExportMenu name="picture" target={content} />
      </div>
      <div ref={ref} className="figure" tabIndex={0} role="group" aria-label={label}>
        <div ref={content} className="figure-content">
          <FittingContext value={fitting}>
            <PictureBoundary>
              {room.width > 0 && array && <ArrayBoard array={array} say={say} room={room} />}
              {room.width > 0 && shape && <ShapeFigure shape={shape} say={say} room={room} />}
              {room.width > 0 && !array && !shape && featured !== null && (
                <FeaturedPicture
                  key={featured.constraint}
                  global={featured}
                  say={say}
                  room={room}
                />
              )}
            </PictureBoundary>
          </FittingContext>
        </div>
      </div>
    </section>
  );
}
