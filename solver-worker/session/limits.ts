/** A trace ends at whichever of these it reaches first. */
export const MAX_TRACE_STEPS = 2_000_000;
export const MAX_TRACE_MEGABYTES = 160;

/** The worker answers at least this often, in milliseconds, which is what lets a run be stopped. */
export const SLICE_TIME = 20;
