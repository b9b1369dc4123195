import type { CSSProperties, ReactNode } from 'react';
import { rem } from '../../ui/scale.ts';

const LARGE_CHARACTER = 12.7;

interface FormulaProps {
  readonly text: string;
  readonly idle?: boolean;
  /** The text with markup, if it has any. */
  readonly children?: ReactNode;
}

/** A card's title: large if it fits on one line, and else smaller on two. */
export function Formula({ text, idle = false, children = text }: FormulaProps): ReactNode {
  const style = { '--needed': rem(text.length * LARGE_CHARACTER) } as CSSProperties;
  return (
    <h2 className="formula" title={text} data-idle={idle}>
      <span style={style}>{children}</span>
    </h2>
  );
}
