import { SearchTree } from '../debugging/search-tree.ts';
import { StepList } from '../debugging/step-list.ts';
import type { Frame } from '../trace/frame.ts';
import { Markers } from '../trace/markers.ts';
import type { Session } from './session.ts';

/** A session with the indices that are built over its trace. */
export class OpenRun {
  readonly stepList: StepList;
  readonly markers: Markers;
  readonly tree: SearchTree;
  /** The frame that the page holds, against which the next is sent. */
  lastSent: Frame | null = null;
  /**
   * The same run, halted after its last move, so that the next move need not replay those before.
   * The session itself will not do: its search has moved watches, and nothing moves them back.
   */
  understudy: Session | null = null;

  constructor(readonly session: Session) {
    this.stepList = new StepList(session.trace);
    this.markers = new Markers(session.trace.steps);
    this.tree = new SearchTree(session);
  }
}
