/** All that the page may import from the solver. Only light code is exported as values. */
export * from './diagnostic.ts';
export * from './engine/ranges.ts';
export * from './run.ts';
export * from './trace/frame.ts';
export { MAX_INT, MIN_INT } from './engine/limits.ts';
export type * from './constraints/pictures.ts';
export type * from './debugging/breakpoint.ts';
export type * from './session/model-view.ts';
export type * from './trace/events.ts';
export type { Var } from './engine/domains.ts';
export type { Mode } from './reification/reification.ts';
