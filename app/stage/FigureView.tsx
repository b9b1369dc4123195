import { lazy, type ReactNode, useRef, useState } from 'react';
import type { ArrayView, GlobalView, ModelView } from '../../solver-worker/api.ts';
import type { Wording } from '../narration/wording.ts';
import { useFrame } from '../run/store.ts';
import { Boundary } from '../ui/Boundary.tsx';
import { ExportMenu } from '../ui/export/ExportMenu.tsx';
import { useRoom } from '../ui/scale.ts';
import { Select } from '../ui/Select.tsx';
import { FeaturedPicture } from './FeaturedPicture.tsx';

const ArrayBoard = lazy(() => import('./board/ArrayBoard.tsx'));

/** A shorter list is read well enough in the domain grid. */
const LEAST_BOARD_LIST = 13;

/** The featured constraint's picture or, given an array, that array laid out as a board. */
interface Figure {
  readonly label: string;
  readonly array: ArrayView | null;
}

export function figuresOf(model: ModelView, pictured: GlobalView | null): Figure[] {
  const boards = model.arrays
    .filter(
      ({ dimensions, elements }) =>
        elements.length >= (dimensions.length > 1 ? 1 : LEAST_BOARD_LIST),
    )
    .sort((a, b) => b.dimensions.length - a.dimensions.length)
    .map((array) => ({ label: `Array ${array.name}`, array }));
  if (pictured === null) return boards;
  const picture = { label: 'Picture', array: null };
  // A matrix says more about its model than one of the many plain constraints on its rows does.
  const prefersBoard = pictured.mode === 'posted' && (boards[0]?.array.dimensions.length ?? 0) > 1;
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
  const room = useRoom(ref);
  const content = useRef<HTMLDivElement>(null);
  const { label, array } = figures.find((figure) => figure.label === wanted) ?? figures[0];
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
          <PictureBoundary>
            {room.width > 0 && array !== null && <ArrayBoard array={array} say={say} room={room} />}
            {room.width > 0 && array === null && featured !== null && (
              <FeaturedPicture key={featured.constraint} global={featured} say={say} room={room} />
            )}
          </PictureBoundary>
        </div>
      </div>
    </section>
  );
}
