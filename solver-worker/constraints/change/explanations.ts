import { type Positional, positional } from '../../engine/legacy.ts';
import type { Listings } from '../../engine/reason.ts';

export interface ChangeKinds {
  'changes-possible': Positional;
  'changes-missed': Positional;
  'changes-with-value': Positional;
  'changes-example': Positional;
}

declare module '../../engine/reason.ts' {
  interface ExplanationKinds extends ChangeKinds {}
}

export const changeListings: Listings<keyof ChangeKinds> = {
  'changes-possible': positional,
  'changes-missed': positional,
  'changes-with-value': positional,
  'changes-example': positional,
};
