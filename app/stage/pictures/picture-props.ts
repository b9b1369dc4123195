import type { GlobalState, Picture, Range } from '../../../solver-worker/api.ts';
import type { Wording } from '../../narration/wording.ts';
import type { Marks } from './marks.ts';

/**
 * A picture of kind `global-cardinality` is drawn by the default export of
 * `GlobalCardinalityView.tsx` in this folder, which is loaded when first needed.
 */
export interface PictureProps<P extends Picture = Picture> {
  readonly picture: P;
  readonly state: GlobalState;
  /** The domains at this step, indexed by variable. Those of step 0 are in `say.model`. */
  readonly domains: readonly (readonly Range[])[];
  readonly say: Wording;
  readonly marks: Marks;
  /** The room to draw in. A picture that needs more may take it, and then scrolls. */
  readonly width: number;
  readonly height: number;
  /** Of a transition, in milliseconds. It is 0 under reduced motion and in fast play. */
  readonly duration: number;
}
