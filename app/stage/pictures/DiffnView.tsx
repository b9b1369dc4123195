import { scaleLinear } from 'd3-scale';
import { type ReactNode, useState } from 'react';
import type { DiffnPicture, Stretch } from '../../../solver-worker/api.ts';
import { Select } from '../../ui/Select.tsx';
import { drawBoxes, drawGrid, drawWatches } from './diffn-drawing.ts';
import { planeOf } from './diffn-plane.ts';
import { Drawing } from './Drawing.tsx';
import type { Pen } from './pen.ts';
import { spanOf } from './extent-axis.ts';
import { drawCaption } from './labels.ts';
import type { PictureProps } from './picture-props.ts';
import './scheduling.css';

const MARGIN = { top: 28, right: 14, bottom: 22, left: 36 };
const CONTROLS_HEIGHT = 38;
const MAX_UNIT = 56;
/** More boxes than this are drawn with finer marks. */
const MAX_BOLD = 16;
/** Squares stay square unless one side of the plane would be this much too short. */
const MAX_DISTORTION = 3;

/** The boxes on two axes: where each may lie, where it must, and the witnesses. */
export default function DiffnView(props: PictureProps<DiffnPicture>): ReactNode {
  const { picture, say, marks, width, height, duration } = props;
  const { boxes, axes } = picture;
  const [chosen, setChosen] = useState<readonly [number, number]>([0, 1]);
  const [across, up] = Math.max(...chosen) < axes ? chosen : [0, 1];
  const plane = planeOf(props, across, up);
  const caption = plane.highlight?.caption ?? 'pale: may lie · solid: must lie';

  const span = (axis: number): Stretch =>
    axis < axes
      ? spanOf(
          boxes.map(({ extents }) => extents[axis]),
          say,
        )
      : [0, Math.max(boxes.length, 1)];
  const [xSpan, ySpan] = [span(across), span(up)];
  const roomAcross = width - MARGIN.left - MARGIN.right;
  const roomUp = Math.max(
    100,
    height - MARGIN.top - MARGIN.bottom - (axes > 2 ? CONTROLS_HEIGHT : 0),
  );
  const xUnit = Math.min(MAX_UNIT, roomAcross / (xSpan[1] - xSpan[0]));
  const yUnit = Math.min(MAX_UNIT, roomUp / (ySpan[1] - ySpan[0]));
  const unit = Math.min(xUnit, yUnit);
  const isSquare = axes > 1 && Math.max(xUnit, yUnit) <= MAX_DISTORTION * unit;
  const planeWidth = (isSquare ? unit : xUnit) * (xSpan[1] - xSpan[0]);
  const bottom = MARGIN.top + (isSquare ? unit : yUnit) * (ySpan[1] - ySpan[0]);
  const left = Math.max(MARGIN.left, (width - planeWidth) / 2);
  const x = scaleLinear(xSpan, [left, left + planeWidth]);
  const y = scaleLinear(ySpan, [bottom, MARGIN.top]);

  const dense = boxes.length > MAX_BOLD;

  function draw(pen: Pen): void {
    const sheet = { picture, plane, across, up, x, y, marks, dense };
    drawGrid(pen, sheet);
    drawBoxes(pen, sheet);
    drawWatches(pen, sheet);
    drawCaption(pen, { text: caption, tone: plane.highlight?.tone ?? null }, width);
  }

  const options = Array.from({ length: axes }, (_, value) => ({
    value,
    label: `axis ${value + 1}`,
  }));
  return (
    <>
      {axes > 2 && (
        <div className="axis-choice">
          <Select
            label="Across"
            options={options}
            value={across}
            onChange={(axis) => setChosen([axis, axis === up ? across : up])}
          />
          <Select
            label="Up"
            options={options}
            value={up}
            onChange={(axis) => setChosen([axis === across ? up : across, axis])}
          />
        </div>
      )}
      <Drawing
        label={`Boxes: ${caption}`}
        width={width}
        height={bottom + MARGIN.bottom}
        dense={dense}
        duration={duration}
        draw={draw}
      />
    </>
  );
}
