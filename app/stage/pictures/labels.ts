import type { Var } from '../../../solver-worker/api.ts';
import type { Wording } from '../../narration/wording.ts';
import { joinShapes, layer } from './draw.ts';
import type { Svg } from './Drawing.tsx';

export const CAPTION_HEIGHT = 24;
/** Of the monospaced font in which names and values are written. */
const CHARACTER_WIDTH = 8.5;
const MAX_NAME_LENGTH = 14;

export interface Caption {
  readonly text: string;
  readonly tone: string | null;
}

export function shortened(name: string): string {
  return name.length > MAX_NAME_LENGTH ? `${name.slice(0, MAX_NAME_LENGTH - 1)}…` : name;
}

export function widthOf(texts: readonly string[]): number {
  return CHARACTER_WIDTH * texts.reduce((longest, text) => Math.max(longest, text.length), 1);
}

/** A variable whose type names the values of a list: a constant would not know an enum. */
export function typical(variables: readonly Var[], say: Wording): Var {
  return variables.find((x) => say.model.variables[x].origin !== 'constant') ?? variables[0];
}

/** The line above a drawing that says how to read it. */
export function drawCaption(svg: Svg, { text, tone }: Caption, x: number): void {
  joinShapes(layer(svg, 'key'), 'text', [text], () => 0, { x, y: 10 }, 0)
    .attr('class', 'caption middle')
    .attr('data-tone', tone)
    .text(text);
}
