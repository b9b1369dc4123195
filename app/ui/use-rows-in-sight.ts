import { observeElementOffset, useVirtualizer, type VirtualItem } from '@tanstack/react-virtual';
import { type RefObject, useCallback, useLayoutEffect, useRef } from 'react';

export interface RowsInSight {
  readonly items: readonly VirtualItem[];
  /** Of the first row that can be seen. */
  firstSeen(): number;
  offset(): number;
  /** From an effect or an event. The rows at the new offset are drawn before the next paint. */
  scrollTo(offset: number): void;
}

interface Rows {
  readonly count: number;
  /** The heights are read again whenever this function changes. */
  readonly sizeOf: (index: number) => number;
  /** So many rows are drawn out of sight, so that scrolling does not show a gap. */
  readonly overscan: number;
  readonly paddingStart?: number;
}

/** The rows to draw of a long list. Lengths are in pixels. */
export function useRowsInSight(
  scroller: RefObject<Element | null>,
  { sizeOf, ...rows }: Rows,
): RowsInSight {
  const report = useRef<(offset: number) => void>(null);
  const virtualizer = useVirtualizer({
    ...rows,
    getScrollElement: () => scroller.current,
    estimateSize: sizeOf,
    // eslint-disable-next-line react-hooks/exhaustive-deps -- new keys make it measure again
    getItemKey: useCallback((index: number) => index, [sizeOf]),
    useFlushSync: false,
    // Were it told when scrolling starts and stops, it would render for each.
    observeElementOffset(instance, listener) {
      report.current = (offset) => listener(offset, false);
      return observeElementOffset(instance, () =>
        report.current?.(instance.scrollElement?.scrollTop ?? 0),
      );
    },
  });
  // New heights can undo a scroll within its own frame, and then the browser reports nothing.
  useLayoutEffect(() => report.current?.(scroller.current?.scrollTop ?? 0), [scroller, sizeOf]);
  return {
    items: virtualizer.getVirtualItems(),
    firstSeen: () => virtualizer.range?.startIndex ?? 0,
    offset: () => virtualizer.scrollOffset ?? 0,
    scrollTo(wanted) {
      const end = virtualizer.getTotalSize() - (virtualizer.scrollRect?.height ?? 0);
      const offset = Math.max(0, Math.min(wanted, end));
      if (offset === virtualizer.scrollOffset) return;
      // The browser's own report would come a frame late.
      report.current?.(offset);
      // Scrolling forces a layout, so it waits until every view has made its changes.
      queueMicrotask(() => scroller.current?.scrollTo(0, offset));
    },
  };
}

/** The offset that shows a row: as near as can be or, if it is far out of sight, in the middle. */
export function revealing(top: number, height: number, offset: number, room: number): number {
  const nearest = Math.min(top, Math.max(offset, top + height - room));
  const isFar = Math.abs(nearest - offset) > room / 2;
  return Math.max(0, isFar ? Math.min(top, top + (height - room) / 2) : nearest);
}
