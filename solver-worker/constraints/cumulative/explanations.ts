import { type Positional, positional } from '../../engine/legacy.ts';
import type { Listings } from '../../engine/reason.ts';

export interface SchedulingKinds {
  overload: Positional;
  'least-load': Positional;
  'no-room': Positional;
  'no-place': Positional;
  energy: Positional;
  'too-tall': Positional;
  'negative-limit': Positional;
  'idle-load': Positional;
  'limit-may-be-negative': Positional;
  'within-limit': Positional;
  'may-overload': Positional;
  schedule: Positional;
  'no-schedule-found': Positional;
  'load-at-most': Positional;
  'must-overload': Positional;
  'probe-excluded': Positional;
  'probe-here': Positional;
  'probe-needs': Positional;
  'end-time': Positional;
  'end-may-differ': Positional;
  'end-differs': Positional;
  'end-must-differ': Positional;
  'machine-overload': Positional;
  'machine-load': Positional;
  'machine-excludes': Positional;
  'machine-needs': Positional;
  'machine-may-overload': Positional;
  'machines-within-bounds': Positional;
  'machines-open': Positional;
  'task-blocked': Positional;
  'task-no-place': Positional;
  'task-must-overlap': Positional;
  'task-may-overlap': Positional;
  'task-all-apart': Positional;
  'task-follows': Positional;
  'task-precedes': Positional;
}

declare module '../../engine/reason.ts' {
  interface ExplanationKinds extends SchedulingKinds {}
}

export const schedulingListings: Listings<keyof SchedulingKinds> = {
  overload: positional,
  'least-load': positional,
  'no-room': positional,
  'no-place': positional,
  energy: positional,
  'too-tall': positional,
  'negative-limit': positional,
  'idle-load': positional,
  'limit-may-be-negative': positional,
  'within-limit': positional,
  'may-overload': positional,
  schedule: positional,
  'no-schedule-found': positional,
  'load-at-most': positional,
  'must-overload': positional,
  'probe-excluded': positional,
  'probe-here': positional,
  'probe-needs': positional,
  'end-time': positional,
  'end-may-differ': positional,
  'end-differs': positional,
  'end-must-differ': positional,
  'machine-overload': positional,
  'machine-load': positional,
  'machine-excludes': positional,
  'machine-needs': positional,
  'machine-may-overload': positional,
  'machines-within-bounds': positional,
  'machines-open': positional,
  'task-blocked': positional,
  'task-no-place': positional,
  'task-must-overlap': positional,
  'task-may-overlap': positional,
  'task-all-apart': positional,
  'task-follows': positional,
  'task-precedes': positional,
};
