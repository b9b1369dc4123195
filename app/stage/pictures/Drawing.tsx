import { select, type Selection } from 'd3-selection';
import { type ReactNode, useLayoutEffect, useRef } from 'react';
import './pictures.css';

export type Svg = Selection<SVGSVGElement, unknown, null, undefined>;

interface DrawingProps {
  /** What the drawing shows now, for those who cannot see it. */
  readonly label: string;
  readonly width: number;
  readonly height: number;
  /** Brings the drawing up to date with keyed joins. It runs after every render. */
  readonly draw: (svg: Svg) => void;
}

/** An SVG whose content belongs to D3. */
export function Drawing({ label, width, height, draw }: DrawingProps): ReactNode {
  const svg = useRef<SVGSVGElement>(null);
  useLayoutEffect(() => {
    if (svg.current !== null) draw(select(svg.current));
  });
  return (
    <svg
      ref={svg}
      className="drawing"
      role="img"
      aria-label={label}
      viewBox={`0 0 ${width} ${height}`}
      style={{ width: `${width / 16}rem`, height: `${height / 16}rem` }}
    />
  );
}
