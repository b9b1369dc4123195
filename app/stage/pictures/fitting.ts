import { createContext } from 'react';
import type { Size } from '../../ui/measure.ts';

/** The room of a figure, and the most that a drawing is enlarged to fill it. */
export interface Fitting extends Size {
  readonly most: number;
}

export const FittingContext = createContext<Fitting | null>(null);

/** Any smaller, and scrolling is better. */
const LEAST_SCALE = 0.8;

export function scaleToFit({ width, height }: Size, room: Fitting): number {
  const fitting = Math.min(room.most, room.width / width, room.height / height);
  return fitting < LEAST_SCALE ? 1 : fitting;
}
