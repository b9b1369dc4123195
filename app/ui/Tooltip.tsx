import { Tooltip as Radix } from 'radix-ui';
import type { FocusEvent, ReactElement, ReactNode } from 'react';
import './overlays.css';

interface TooltipProps {
  readonly content: ReactNode;
  readonly shortcut?: string;
  /** One focusable element. */
  readonly children: ReactElement;
}

/** A menu hands the focus back to its button, which is no reason to explain that button again. */
function skipUnlessByKeyboard(focus: FocusEvent): void {
  if (!focus.currentTarget.matches(':focus-visible')) focus.preventDefault();
}

export function Tooltip({ content, shortcut, children }: TooltipProps): ReactNode {
  return (
    <Radix.Root disableHoverableContent>
      <Radix.Trigger asChild onFocus={skipUnlessByKeyboard}>
        {children}
      </Radix.Trigger>
      <Radix.Portal>
        <Radix.Content className="tooltip" sideOffset={6} collisionPadding={8}>
          {content} {shortcut && <kbd>{shortcut}</kbd>}
        </Radix.Content>
      </Radix.Portal>
    </Radix.Root>
  );
}
