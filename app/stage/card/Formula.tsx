import { type ReactNode, useRef } from 'react';
import { useRoom } from '../../ui/scale.ts';

const LARGE_CHARACTER = 12.7;

interface FormulaProps {
  readonly text: string;
  readonly idle?: boolean;
  /** The text with markup, if it has any. */
  readonly children?: ReactNode;
}

/** A card's title: large if it fits on one line, and else smaller on two. */
export function Formula({ text, idle = false, children = text }: FormulaProps): ReactNode {
  const ref = useRef<HTMLHeadingElement>(null);
  const { width } = useRoom(ref);
  return (
    <h2
      ref={ref}
      className="formula"
      title={text}
      data-idle={idle}
      data-long={width > 0 && text.length * LARGE_CHARACTER > width}
    >
      {children}
    </h2>
  );
}
