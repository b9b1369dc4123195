import type { Size } from '../../ui/measure.ts';

const MAX_VALUES = 16;
/** Each is an element of the drawing. */
const MAX_CANDIDATES = 1500;
const LEAST_TYPE = 8;
const AMPLE_TYPE = 13;
/** Of the monospaced font, as a share of its size. */
const CHARACTER_SHARE = 0.62;

/** The place that a value has in every square, as pencil marks do. */
export interface Slot {
  readonly value: number;
  readonly text: string;
  readonly x: number;
  readonly y: number;
}

export interface Pencil {
  readonly slots: readonly Slot[];
  readonly fontSize: number;
}

/** Words by their initials, if those differ. Numbers stay whole. */
export function abbreviated(names: readonly string[]): readonly string[] {
  const initials = names.map((name) => (/^-?\d/.test(name) ? name : name[0]));
  return new Set(initials).size === names.length ? initials : names;
}

/** Null if the values from `min` to `max` would not be legible in a square of that size. */
export function pencilOf(
  [min, max]: readonly [number, number],
  textOf: (value: number) => string,
  square: Size,
  squares: number,
): Pencil | null {
  const size = max - min + 1;
  if (size > MAX_VALUES || size * squares > MAX_CANDIDATES) return null;
  const texts = abbreviated(Array.from({ length: size }, (_, i) => textOf(min + i)));
  const columns = Math.ceil(Math.sqrt(size));
  // A margin keeps one square's candidates apart from the next one's.
  const margin = Math.max(1, Math.min(4, (square.height - 26) / 4));
  const width = (square.width - 2 * margin) / columns;
  const height = (square.height - 2 * margin) / Math.ceil(size / columns);
  const longest = Math.max(...texts.map(({ length }) => length));
  const fontSize = Math.min(AMPLE_TYPE, height, width / (longest * CHARACTER_SHARE + 0.2));
  if (fontSize < LEAST_TYPE) return null;
  const slots = texts.map((text, i) => ({
    value: min + i,
    text,
    x: margin + ((i % columns) + 0.5) * width,
    y: margin + (Math.floor(i / columns) + 0.5) * height,
  }));
  return { slots, fontSize };
}
