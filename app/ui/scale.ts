import type { RefObject } from 'react';
import { useLayout } from './layout.ts';
import { type Size, useSize } from './measure.ts';

/** The stage is laid out in units of a sixteenth of a rem: pixels, unless the type is enlarged. */
export function rem(units: number): string {
  return `${units / 16}rem`;
}

let measured: { readonly presenting: boolean; readonly scale: number } | null = null;

/** Pixels to a unit. Reading a style can force a layout, so it is read once for each mode. */
export function useScale(): number {
  const presenting = useLayout((layout) => layout.presenting);
  if (measured?.presenting !== presenting) {
    measured = {
      presenting,
      scale: parseFloat(getComputedStyle(document.documentElement).fontSize) / 16,
    };
  }
  return measured.scale;
}

/** An element's size in units. */
export function useRoom(element: RefObject<Element | null>): Size {
  const { width, height } = useSize(element);
  const scale = useScale();
  return { width: Math.floor(width / scale), height: Math.floor(height / scale) };
}
