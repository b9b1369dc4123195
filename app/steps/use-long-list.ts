import {
  type RefObject,
  type UIEvent,
  useCallback,
  useEffectEvent,
  useLayoutEffect,
  useRef,
  useState,
} from 'react';
import { useRoom, useScale } from '../ui/scale.ts';
import { revealing, useRowsInSight } from '../ui/use-rows-in-sight.ts';

/** A browser cannot scroll a million rows, so the list holds a stretch of them that slides. */
const STRETCH = 2000;
const EDGE = 50;
const OVERSCAN = 1;

interface Item {
  /** Its index in the whole list. */
  readonly row: number;
  readonly top: number;
}

/** Lengths are in the stage's units. */
export interface LongList {
  /** For the element that scrolls. */
  readonly scroller: {
    readonly ref: RefObject<HTMLDivElement | null>;
    onScroll?(event: UIEvent): void;
    onScrollEnd?(event: UIEvent): void;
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
  const [wantedFirst, setFirst] = useState(() => stretchAround(followed));
  const [lastFollowed, setLastFollowed] = useState(followed);
  if (followed !== lastFollowed) {
    setLastFollowed(followed);
    if (followed < wantedFirst || followed >= wantedFirst + STRETCH)
      setFirst(stretchAround(followed));
  }
  const first = wantedFirst < length ? wantedFirst : stretchAround(length);
  const count = Math.min(STRETCH, length - first);
  const scale = useScale();
  const sizeOf = useCallback(() => size * scale, [size, scale]);
  const inSight = useRowsInSight(ref, { count, sizeOf, overscan: OVERSCAN });

  const shown = useRef({ first, followed: NaN, room });
  const keepPlace = useEffectEvent(() => {
    // When the stretch slides, the scroll position moves with it, so that nothing is seen to move.
    const offset = inSight.offset() / scale + (shown.current.first - first) * size;
    const top = (Math.max(0, followed) - first) * size;
    const mayBeHidden = followed !== shown.current.followed || room < shown.current.room;
    inSight.scrollTo(scale * (mayBeHidden ? revealing(top, size, offset, room) : offset));
    shown.current = { first, followed, room };
  });
  useLayoutEffect(() => {
    if (room > 0) keepPlace();
  }, [first, followed, room]);

  function slide({ currentTarget }: UIEvent): void {
    const row = Math.floor(currentTarget.scrollTop / scale / size);
    if ((row < EDGE && first > 0) || (row > count - EDGE && first + count < length))
      setFirst(stretchAround(first + row));
  }

  const items = inSight.items.map(({ index }) => ({ row: first + index, top: index * size }));
  const settled = 'onscrollend' in window ? 'onScrollEnd' : 'onScroll';
  return { scroller: { ref, [settled]: slide }, height: count * size, items };
}
