import { type RefObject, type UIEvent, useRef, useState } from 'react';
import { useRoom, useScale } from '../stage/scale.ts';
import { revealing, useScroll } from '../ui/use-scroll.ts';

/** A browser cannot scroll a million rows, so the list holds a stretch of them that slides. */
const STRETCH = 2000;
const EDGE = 50;
const OVERSCAN = 1;

interface Item {
  /** Its index in the whole list. */
  readonly row: number;
  readonly top: number;
  /** A row that comes into sight has the slot of one that left, and can take over its elements. */
  readonly slot: number;
}

/** Lengths are in the stage's units. */
export interface LongList {
  /** For the element that scrolls. */
  readonly scroller: {
    readonly ref: RefObject<HTMLDivElement | null>;
    onScroll(event: UIEvent): void;
    onScrollEnd(event: UIEvent): void;
  };
  readonly height: number;
  /** The rows in sight, in order. */
  readonly items: readonly Item[];
}

function stretchAround(row: number): number {
  return Math.max(0, row - STRETCH / 2);
}

/** Draws only the rows in sight of a list of any length, and keeps the row `followed` among them. */
export function useLongList(length: number, size: number, followed: number): LongList {
  const ref = useRef<HTMLDivElement>(null);
  const { height: room } = useRoom(ref);
  const [wantedFirst, setFirst] = useState(0);
  const first = wantedFirst < length ? wantedFirst : stretchAround(length);
  const count = Math.min(STRETCH, length - first);
  const scale = useScale();
  const { offset, scrollTo, onScroll } = useScroll(ref, count * size - room, scale);

  const [revealed, setRevealed] = useState<number | null>(null);
  if (followed !== revealed && room > 0) {
    const row = Math.max(0, followed);
    const start = row < first || row >= first + STRETCH ? stretchAround(row) : first;
    const from = offset + (first - start) * size;
    setRevealed(followed);
    setFirst(start);
    scrollTo(revealing((row - start) * size, size, from, room));
  }

  // When the stretch slides, the scroll position moves with it, so that nothing is seen to move.
  function slide({ currentTarget }: UIEvent): void {
    const seen = currentTarget.scrollTop / scale;
    const row = Math.floor(seen / size);
    if ((row < EDGE && first > 0) || (row > count - EDGE && first + count < length)) {
      const start = stretchAround(first + row);
      setFirst(start);
      scrollTo(seen + (first - start) * size);
    }
  }

  function follow(event: UIEvent): void {
    onScroll(event);
    if (!('onscrollend' in window)) slide(event);
  }

  const slots = room > 0 ? Math.ceil(room / size) + 2 * OVERSCAN + 1 : 0;
  const from = Math.max(0, Math.min(Math.floor(offset / size) - OVERSCAN, count - slots));

  const items = Array.from({ length: Math.min(slots, count) }, (_, i) => ({
    row: first + from + i,
    top: (from + i) * size,
    slot: (first + from + i) % slots,
  }));
  return { scroller: { ref, onScroll: follow, onScrollEnd: slide }, height: count * size, items };
}
