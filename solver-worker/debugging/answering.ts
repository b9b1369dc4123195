/** All that answers the debugger's questions, none of which the first screen asks. */
export { TraceExport } from '../session/trace-lines.ts';
export { activityAt } from './activity.ts';
export { Comparison } from './compare/comparison.ts';
export { conflictAt } from './conflict.ts';
export { finderFor, groundTruth, unsupportedValues } from './ground-truth.ts';
export { lateStretches } from './late-stretches.ts';
export { nogoodListOf } from './nogood-list.ts';
export { answer, grounds, origins } from './why.ts';
