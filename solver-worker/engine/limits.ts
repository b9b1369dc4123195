import { ModelError } from '../diagnostic.ts';

/** Values fit an Int32Array with one to spare at each end, as in Gecode. */
export const MAX_INT = 2_147_483_646;
export const MIN_INT = -MAX_INT;

export const OVERFLOW_MESSAGE = `Integer overflow: a value outside ${MIN_INT}..${MAX_INT} is needed here.`;

/** Thrown instead of failing, since a solution may well exist beyond the range that we can hold. */
export class IntegerOverflow extends ModelError {
  constructor(
    /** The constraint that was being posted or run, or -1. */
    readonly constraint: number,
  ) {
    super(OVERFLOW_MESSAGE);
    this.name = 'IntegerOverflow';
  }
}
