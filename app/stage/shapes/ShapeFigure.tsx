import { lazy, type ReactNode } from 'react';
import type { Shape } from '../../../solver-worker/api.ts';
import ArrayBoard from '../board/ArrayBoard.tsx';
import { GanttChart } from './GanttChart.tsx';
import { PositionBoard } from './PositionBoard.tsx';
import type { ShapeProps } from './scene.ts';
import './shapes.css';

const ConstraintGraph = lazy(() => import('./ConstraintGraph.tsx'));

/** The whole problem in the form that its model gives it. */
export default function ShapeFigure({ shape, ...rest }: ShapeProps<Shape>): ReactNode {
  switch (shape.kind) {
    case 'grid':
      return (
        <ArrayBoard array={rest.say.model.arrays[shape.array]} regions={shape.regions} {...rest} />
      );
    case 'schedule':
      return <GanttChart shape={shape} {...rest} />;
    case 'board':
      return <PositionBoard shape={shape} {...rest} />;
    case 'graph':
      return <ConstraintGraph shape={shape} {...rest} />;
  }
}
