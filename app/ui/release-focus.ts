import type { MouseEvent } from 'react';

/** After a click on one of a row of choices, the arrow keys go on stepping and leave the row alone. */
export function releaseFocus(click: MouseEvent<HTMLElement>): void {
  if (click.detail > 0) click.currentTarget.blur();
}
