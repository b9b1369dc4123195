import type { Session } from '../session/session.ts';
import type { Frame } from '../trace/frame.ts';
import { Markers } from '../trace/markers.ts';
import type { Trace } from '../trace/trace.ts';
import { SearchTree } from './search-tree.ts';
import { StepList } from './step-list.ts';
import type { TracedRun } from './why.ts';

interface Indices {
  readonly trace: Trace;
  readonly stepList: StepList;
  readonly markers: Markers;
  readonly tree: SearchTree;
}

/** A session, with what is kept beside it while the page shows it. */
export class OpenRun {
  /** The frame that the page holds, against which the next is sent. */
  lastSent: Frame | null = null;
  /**
   * The same run, halted after its last move, so that the next move need not replay those before.
   * The session itself will not do: its search has moved watches, and nothing moves them back.
   */
  atLastMove: Session | null = null;

  private built: Indices | null = null;
  /** The window of the latest Why, whose answer is still unfolded after the cursor has left it. */
  private asked: Trace | null = null;

  constructor(readonly session: Session) {}

  /** Over the trace's present window. */
  get indices(): Indices {
    const { trace, model } = this.session;
    if (this.built?.trace === trace) return this.built;
    const stepList = new StepList(trace);
    const markers = new Markers(trace.steps);
    return (this.built = { trace, stepList, markers, tree: new SearchTree(trace, model) });
  }

  /**
   * A trace that has the step, replayed if need be. The session's window stays where it is.
   * @param needsState Whether the state after it is needed too, which a step before a window lacks.
   */
  recordOf(step: number, needsState: boolean = false): TracedRun {
    const { session } = this;
    const suffices = (trace: Trace | null): boolean =>
      trace !== null && (needsState ? trace.isInWindow(step) : trace.steps.has(step));
    let trace = [this.asked, session.trace].find(suffices);
    if (!trace) {
      const other = session.withMoves(session.execution.spec.moves);
      other.reach({ kind: 'step', number: step });
      trace = other.trace;
    }
    this.asked = trace;
    return { trace, model: session.model };
  }
}
