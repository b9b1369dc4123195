import type { Var } from '../../../solver-worker/api.ts';
import type { Wording } from '../../narration/wording.ts';
import type { Pen } from './pen.ts';

export const CAPTION_HEIGHT = 24;
/** What a line of small text needs. */
export const LINE_HEIGHT = 13;
/** Of the monospaced font in which names and values are written. */
const CHARACTER_WIDTH = 8.5;
const CAPTION_CHARACTER = 6;
const MAX_NAME_LENGTH = 14;

export interface Caption {
  readonly text: string;
  readonly tone: string | null;
}

export function shortened(name: string): string {
  return shortenedTo(MAX_NAME_LENGTH, name);
}

/** For a name that has room for more than the usual number of characters. */
export function shortenedTo(characters: number, name: string): string {
  const most = Math.max(MAX_NAME_LENGTH, Math.floor(characters));
  return name.length > most ? `${name.slice(0, most - 1)}…` : name;
}

export function widthOf(texts: readonly string[]): number {
  return CHARACTER_WIDTH * texts.reduce((longest, text) => Math.max(longest, text.length), 1);
}

/** A variable whose type names the values of a list: a constant would not know an enum. */
export function typical(variables: readonly Var[], say: Wording): Var {
  return variables.find((x) => say.model.variables[x].origin !== 'constant') ?? variables[0];
}

function inTwoLines(text: string): string[] {
  if (text.includes(' · ')) return text.split(/ · (?!.* · )/);
  const middle = text.lastIndexOf(' ', text.length * 0.6);
  return [text.slice(0, middle), text.slice(middle + 1)];
}

/** The words above a drawing that say how to read it, centred in `width`. */
export function drawCaption(pen: Pen, { text, tone }: Caption, width: number): void {
  const lines = text.length * CAPTION_CHARACTER > width ? inTwoLines(text) : [text];
  const place = { x: width / 2, y: (line: number) => (lines.length > 1 ? 5.5 + 11.5 * line : 10) };
  pen.draw('key', 'text', [...lines.keys()], Number, place, {
    class: lines.length > 1 ? 'caption middle tight' : 'caption middle',
    tone,
    text: (line) => lines[line],
  });
}

/** The round whole number that is next above. */
export function roundStep(least: number): number {
  return [1, 2, 5, 10, 20, 50, 100].find((step) => step >= least) ?? Math.ceil(least);
}

/**
 * Which of `count` labels in a row to write, when only one in `every` has room: the `notable` ones
 * as far as they fit, and around them the first and each that makes a round number.
 */
export function thinned(
  count: number,
  every: number,
  notable: (index: number) => boolean = () => false,
): number[] {
  const all = Array.from({ length: count }, (_, index) => index);
  if (every <= 1) return all;
  const round = roundStep(every);
  const singled = all.filter(notable);
  const regular = all.filter((index) => index === 0 || (index + 1) % round === 0);
  const kept: number[] = [];
  // When most are notable, none stands out.
  for (const index of singled.length * round > count ? regular : [...singled, ...regular]) {
    if (kept.every((other) => Math.abs(other - index) >= every)) kept.push(index);
  }
  return kept;
}
