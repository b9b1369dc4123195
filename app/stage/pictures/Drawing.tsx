import { type ReactNode, use, useLayoutEffect, useRef } from 'react';
import { rem } from '../../ui/scale.ts';
import { FittingContext, scaleToFit } from './fitting.ts';
import { Pen } from './pen.ts';
import './pictures.css';

interface DrawingProps {
  /** What the drawing shows now, for those who cannot see it. */
  readonly label: string;
  readonly width: number;
  readonly height: number;
  /** The height to leave free for what stands above and below it. */
  readonly foot?: number;
  /** Many variables share the room, so lines are finer. */
  readonly dense?: boolean;
  /** Of a transition, in milliseconds. */
  readonly duration?: number;
  /** Draws all of it. It runs after every render. */
  readonly draw: (pen: Pen) => void;
}

/** An SVG whose content is drawn with a pen, and not by React. */
export function Drawing(props: DrawingProps): ReactNode {
  const { label, width, height, foot = 0, dense = false, duration = 0, draw } = props;
  const room = use(FittingContext);
  const scale = room === null ? 1 : scaleToFit({ width, height: height + foot }, room);
  const svg = useRef<SVGSVGElement>(null);
  const pen = useRef<Pen>(null);
  useLayoutEffect(() => {
    if (svg.current !== null) (pen.current ??= new Pen(svg.current)).redraw(draw, duration);
  });
  return (
    <svg
      ref={svg}
      className={dense ? 'drawing dense' : 'drawing'}
      role="img"
      aria-label={label}
      viewBox={`0 0 ${width} ${height}`}
      style={{ width: rem(width * scale), height: rem(height * scale) }}
    />
  );
}
