import { symbol, symbolCircle, symbolDiamond, symbolSquare, symbolTriangle } from 'd3-shape';
import { NODE_FLAGS } from '../../../solver-worker/api.ts';
import type { Tone } from '../../ui/tone.ts';
import type { Shape } from './scene.ts';

export const SHAPES = {
  branch: { label: 'choice', tone: 'open', type: symbolCircle, area: 70 },
  solution: { label: 'solution', tone: 'accent', type: symbolDiamond, area: 130 },
  failure: { label: 'failure', tone: 'false', type: symbolSquare, area: 90 },
  folded: { label: 'failed subtree', tone: 'false', type: symbolTriangle, area: 150 },
} as const satisfies Record<Shape, { tone: Tone; [field: string]: unknown }>;

/** How a B was decided at a node: a lettered tag. */
export const B_MARKS = [
  { flag: NODE_FLAGS.entailed, label: 'entailment', tone: 'true', sign: 'E' },
  { flag: NODE_FLAGS.disentailed, label: 'disentailment', tone: 'false', sign: 'D' },
  { flag: NODE_FLAGS.propagated, label: 'another constraint', tone: 'open', sign: 'C' },
  { flag: NODE_FLAGS.chosen, label: 'a branch or move', tone: 'warning', sign: 'B' },
] as const;

/** Path data around the origin. */
export function outlineOf(shape: Shape, scale: number): string {
  return symbol(SHAPES[shape].type, SHAPES[shape].area * scale * scale)() ?? '';
}
