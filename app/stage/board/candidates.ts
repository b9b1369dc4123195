import { type Range, rangesContain } from '../../../solver-worker/api.ts';
import type { Size } from '../../ui/measure.ts';

const MAX_VALUES = 16;
const MAX_CANDIDATES = 1500;
const LEAST_TYPE = 8;
const AMPLE_TYPE = 13;
/** Of the monospaced font, as a share of its size. */
const CHARACTER_SHARE = 0.6;
const NO_BREAK_SPACE = '\u00a0';

/** The place that a value has in every square, as pencil marks do. */
interface Slot {
  readonly value: number;
  /** All are of one length. */
  readonly text: string;
}

interface PencilLine {
  readonly slots: readonly Slot[];
  readonly y: number;
}

export interface Pencil {
  readonly lines: readonly PencilLine[];
  /** Where every line begins. */
  readonly x: number;
  readonly fontSize: number;
  readonly letterSpacing: number;
  /** From one slot to the next. */
  readonly pitch: number;
}

export interface PencilMark {
  readonly x: number;
  readonly y: number;
  readonly text: string;
  readonly isLost: boolean;
}

/** A browser pays by the element, so a line's values are one text, with blanks for those that are gone. */
export function pencilMarks(
  { lines, x, pitch }: Pencil,
  domain: readonly Range[],
  lost: readonly Range[],
): PencilMark[] {
  const marks: PencilMark[] = [];
  for (const { slots, y } of lines) {
    let left = '';
    for (const [i, { value, text }] of slots.entries()) {
      left += rangesContain(domain, value) ? text : NO_BREAK_SPACE.repeat(text.length);
      if (rangesContain(lost, value))
        marks.push({ x: x + i * pitch, y, text: text.trimEnd(), isLost: true });
    }
    if (left.trim() !== '') marks.push({ x, y, text: left.trimEnd(), isLost: false });
  }
  return marks;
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
  const fontSize = Math.min(
    AMPLE_TYPE,
    height,
    width / ((longest === 1 ? 1.3 : longest + 1) * CHARACTER_SHARE),
  );
  if (fontSize < LEAST_TYPE) return null;
  // Texts of several characters are kept apart by a blank, and single ones by their spacing.
  const length = longest === 1 ? 1 : longest + 1;
  const slots = texts.map((text, i) => ({
    value: min + i,
    text: text.padStart(longest, NO_BREAK_SPACE).padEnd(length, NO_BREAK_SPACE),
  }));
  const lines = Array.from({ length: Math.ceil(size / columns) }, (_, line) => ({
    slots: slots.slice(line * columns, (line + 1) * columns),
    y: margin + (line + 0.5) * height,
  }));
  const character = CHARACTER_SHARE * fontSize;
  const letterSpacing = longest === 1 ? width - character : 0;
  const pitch = length * (character + letterSpacing);
  const written = (columns - 1) * pitch + longest * character;
  return { lines, x: (square.width - written) / 2, fontSize, letterSpacing, pitch };
}
