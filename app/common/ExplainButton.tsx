import { CircleHelp } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button, type ButtonProps } from '../ui/Button.tsx';
import { explain } from './explaining.ts';

/** Asks why there is no solution; or, given the optimum, why there is no better one. */
export function ExplainButton({
  optimum,
  ...rest
}: ButtonProps & { readonly optimum?: number }): ReactNode {
  const isOptimal = optimum !== undefined;
  return (
    <Button
      variant={isOptimal ? 'outline' : 'primary'}
      size="small"
      icon={isOptimal ? undefined : CircleHelp}
      data-export="omit"
      onClick={() => explain({ betterThan: optimum })}
      {...rest}
    >
      {isOptimal ? 'Why nothing better?' : 'Explain'}
    </Button>
  );
}
