import { useVirtualizer, type VirtualItem } from '@tanstack/react-virtual';
import { type RefObject, useEffect, useLayoutEffect, useRef, useState } from 'react';
import { useScale } from '../stage/scale.ts';

/** A browser cannot scroll a million rows, so the list holds a stretch of them that slides. */
const STRETCH = 2000;
const EDGE = 50;

export interface LongList {
  readonly scroller: RefObject<HTMLDivElement | null>;
  readonly height: number;
  /** The rows in sight, by their index in the whole list. */
  readonly items: readonly (Pick<VirtualItem, 'start'> & { readonly row: number })[];
}

function stretchAround(row: number): number {
  return Math.max(0, row - STRETCH / 2);
}

/** Draws only the rows in sight of a list of any length, and keeps the row `followed` among them. */
export function useLongList(length: number, rowHeight: number, followed: number): LongList {
  const scroller = useRef<HTMLDivElement>(null);
  const size = rowHeight * useScale();
  const [wantedFirst, setFirst] = useState(() => stretchAround(followed));
  const [lastFollowed, setLastFollowed] = useState(followed);
  if (followed !== lastFollowed) {
    setLastFollowed(followed);
    if (followed < wantedFirst || followed >= wantedFirst + STRETCH)
      setFirst(stretchAround(followed));
  }
  const first = wantedFirst < length ? wantedFirst : stretchAround(length);
  const count = Math.min(STRETCH, length - first);

  const virtualizer = useVirtualizer({
    count,
    getScrollElement: () => scroller.current,
    estimateSize: () => size,
    overscan: 4,
    useFlushSync: false,
  });
  useEffect(() => virtualizer.measure(), [virtualizer, size]);

  // When the stretch slides, the scroll position moves with it, so that nothing is seen to move.
  const shown = useRef({ first, followed: NaN });
  useLayoutEffect(() => {
    const list = scroller.current;
    if (list === null) return;
    if (followed !== shown.current.followed) {
      // Reading the page's own figures here would force a layout at every step.
      const top = (Math.max(0, followed) - first) * size;
      const offset = virtualizer.scrollOffset ?? 0;
      const room = virtualizer.scrollRect?.height || list.clientHeight;
      const inSight = first === shown.current.first && top >= offset && top + size <= offset + room;
      // Half a page at a time, so that the rows hold still for most steps.
      if (!inSight) list.scrollTop = top - Math.floor(room / size / 2) * size;
    } else list.scrollTop += (shown.current.first - first) * size;
    shown.current = { first, followed };
  }, [first, followed, size, virtualizer]);

  useEffect(() => {
    const list = scroller.current;
    function slide(): void {
      const row = Math.floor((list?.scrollTop ?? 0) / size);
      if ((row < EDGE && first > 0) || (row > count - EDGE && first + count < length))
        setFirst(stretchAround(first + row));
    }
    const settled = 'onscrollend' in window ? 'scrollend' : 'scroll';
    list?.addEventListener(settled, slide);
    return () => list?.removeEventListener(settled, slide);
  }, [first, count, length, size]);

  const items = virtualizer
    .getVirtualItems()
    .map(({ index, start }) => ({ row: first + index, start }));
  const slack = (virtualizer.scrollRect?.height ?? 0) / 2;
  return { scroller, height: count * size + (count * size > 2 * slack ? slack : 0), items };
}
