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
  { flag: NODE_FLAGS.learnt, label: 'a nogood', tone: 'accent', sign: 'N' },
  { flag: NODE_FLAGS.chosen, label: 'a branch or move', tone: 'warning', sign: 'B' },
] as const;

/** The lines that only some trees have, each with the flag that tells and a sample for the legend. */
export const LINES = [
  {
    flag: NODE_FLAGS.restarted,
    label: 'restart',
    name: 'restart',
    tone: 'warning',
    path: 'M-11,0H11',
  },
  {
    flag: NODE_FLAGS.implied,
    label: 'forced by a nogood',
    name: 'implied',
    tone: 'warning',
    path: 'M-11,0H11',
  },
  {
    flag: NODE_FLAGS.jumped,
    label: 'backjump',
    name: 'jump',
    tone: 'accent',
    path: 'M4,9C-12,9 -12,-6 5,-6m-5,-4l5,4l-5,4',
  },
  { flag: NODE_FLAGS.jumped, label: 'skipped', name: 'skipped', tone: 'open', path: 'M-7,-7L7,7' },
] as const;

/** Path data around the origin. */
export function outlineOf(shape: Shape, scale: number): string {
  return symbol(SHAPES[shape].type, SHAPES[shape].area * scale * scale)() ?? '';
}
