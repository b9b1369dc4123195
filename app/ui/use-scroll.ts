import { type RefObject, type UIEvent, useLayoutEffect, useState } from 'react';

export interface Scroll {
  readonly offset: number;
  /** May be called while rendering: the rows at the new offset are then drawn in the same render. */
  scrollTo(offset: number): void;
  onScroll(event: UIEvent): void;
}

/**
 * An element's vertical scroll position as state, for a list that draws only the rows in sight. A
 * list that scrolled first and drew when told of it would be rendered and laid out twice a step.
 *
 * @param end The greatest offset.
 * @param scale Pixels to a unit of offset.
 */
export function useScroll(scroller: RefObject<Element | null>, end: number, scale: number): Scroll {
  const [position, setPosition] = useState({ offset: 0, isOurs: false });
  const within = (wanted: number): number => Math.max(0, Math.min(wanted, end));
  const offset = within(position.offset);
  // Left beyond the end, it would move by itself when the list grows.
  if (offset !== position.offset) setPosition({ offset, isOurs: true });
  useLayoutEffect(() => {
    // Scrolling forces a layout, so it waits until every view has made its changes.
    if (position.isOurs)
      queueMicrotask(() => scroller.current?.scrollTo(0, position.offset * scale));
  }, [scroller, position, scale]);
  return {
    offset,
    scrollTo(wanted) {
      if (wanted !== offset) setPosition({ offset: wanted, isOurs: true });
    },
    onScroll({ currentTarget }) {
      const seen = within(currentTarget.scrollTop / scale);
      if (Math.abs(seen - offset) >= 1) setPosition({ offset: seen, isOurs: false });
    },
  };
}

/** The offset that shows a row: as near as can be or, if it is far out of sight, in the middle. */
export function revealing(top: number, height: number, offset: number, room: number): number {
  const nearest = Math.min(top, Math.max(offset, top + height - room));
  const isFar = Math.abs(nearest - offset) > room / 2;
  return Math.max(0, isFar ? Math.min(top, top + (height - room) / 2) : nearest);
}
