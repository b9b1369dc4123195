/** All that answers the debugger's questions or finds a link's place. The first screen needs none. */
export { TraceExport } from '../session/trace-lines.ts';
export { activityAt } from './activity.ts';
export { Comparison } from './compare/comparison.ts';
export { conflictAt } from './conflict.ts';
export { finderFor, groundTruth, unsupportedValues } from './ground-truth.ts';
export { lateStretches } from './late-stretches.ts';
export { nogoodListOf } from './nogood-list.ts';
export { PlaceFinder } from './places/place-finder.ts';
export { trial } from './trial.ts';
export { answer, grounds, origins } from './why.ts';
