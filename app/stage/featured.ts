import type { GlobalState, GlobalView } from '../../solver-worker/api.ts';
import type { Marks } from './pictures/marks.ts';

/** The global constraint on stage, at this step. */
export interface Featured {
  readonly global: GlobalView;
  readonly state: GlobalState;
  readonly marks: Marks;
}
