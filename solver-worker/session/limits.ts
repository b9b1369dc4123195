/** The window of a trace slides at whichever of these it reaches first. */
export const MAX_TRACE_STEPS = 2_000_000;
export const MAX_TRACE_MEGABYTES = 160;

export interface Window {
  readonly steps: number;
  readonly bytes: number;
  /** When it moves, about so many steps stay behind the newest. */
  readonly overlap: number;
}

export const WINDOW: Window = {
  steps: MAX_TRACE_STEPS,
  bytes: MAX_TRACE_MEGABYTES * 1e6,
  overlap: 20_000,
};

/** A lesson's question about search must be settled within so many steps. */
export const MAX_TRIAL_STEPS = 100_000;

/** The worker answers at least this often, in milliseconds, which is what lets a run be stopped. */
export const SLICE_TIME = 20;
