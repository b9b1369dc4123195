import type { ReactNode } from 'react';
import { Drawing } from './Drawing.tsx';
import { type Caption, drawCaption } from './labels.ts';
import type { MemberDrawing } from './members.ts';
import type { Pen } from './pen.ts';

interface GraphDrawingProps {
  /** What kind of drawing it is, for those who cannot see it. The caption follows. */
  readonly title: string;
  readonly graph: MemberDrawing;
  readonly caption: Caption;
  readonly duration: number;
  /** What stands under the graph. */
  readonly foot?: { readonly height: number; readonly draw: (pen: Pen) => void };
}

/** A graph of variables and values under its caption. */
export function GraphDrawing({
  title,
  graph,
  caption,
  duration,
  foot,
}: GraphDrawingProps): ReactNode {
  return (
    <Drawing
      label={caption.text === '' ? title : `${title}: ${caption.text}`}
      width={graph.width}
      height={graph.height + (foot?.height ?? 0)}
      dense={graph.dense}
      duration={duration}
      draw={(pen) => {
        graph.draw(pen);
        foot?.draw(pen);
        drawCaption(pen, caption, graph.width);
      }}
    />
  );
}
