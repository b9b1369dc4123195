import type { Var } from '../engine/domains.ts';
import type { Range } from '../engine/ranges.ts';
import type { DecisionEvent, MoveEvent } from './events.ts';
import type {
  Answer,
  CheckState,
  FoundSolution,
  Frame,
  GlobalState,
  PathDecision,
} from './frame.ts';
import { globalState, stateKey, type TracedGlobal } from './global-state.ts';
import { recapOf } from './recap.ts';
import type { Replay } from './replay.ts';
import type { Trace } from './trace.ts';

/** So many globals always get their picture. */
const ALWAYS_PICTURED = 12;
/** A frame must cost no more at depth 100,000 than at depth 100. */
const MAX_PATH = 32;

const STOPPED: CheckState = {
  status: 'stopped',
  evidence: null,
  step: null,
  watches: [],
  fired: null,
};

/** Builds frames, each of which shares with the one before all that did not change. */
export class FrameReader {
  private readonly replay: Replay;
  private domains: (readonly Range[])[];
  /** The pruning that each of `domains` comes from. */
  private readonly prunings: Int32Array;
  private readonly states: GlobalState[] = [];
  private readonly stateKeys: string[] = [];

  constructor(
    readonly trace: Trace,
    private readonly globals: readonly TracedGlobal[],
  ) {
    const { variableCount } = trace.shape;
    this.replay = trace.createReplay();
    this.domains = Array.from({ length: variableCount }, (_, x) => trace.domainAfter(x, 0));
    this.prunings = new Int32Array(variableCount);
  }

  /** @param focus A constraint whose picture is wanted in any case. */
  frameAt(step: number, focus: number | null): Frame {
    const { trace } = this;
    const replay = trace.seek(this.replay, step);
    this.updateDomains();
    this.globals.forEach((global, index) => {
      const isInView = [focus, trace.steps.constraint(step)].includes(global.constraint);
      this.updateGlobal(index, index < ALWAYS_PICTURED || isInView);
    });
    const current = step === 0 ? null : trace.step(step);
    return {
      step,
      current,
      domains: this.domains,
      globals: [...this.states],
      path: pathTo(trace, replay.lastDecision, MAX_PATH),
      failed: replay.failed,
      movesMade: replay.lastMove === 0 ? 0 : (trace.event(replay.lastMove) as MoveEvent).index + 1,
      solutions: replay.solutions,
      answer: null,
      recap:
        current?.event.type === 'fixpoint'
          ? recapOf(trace, replay, this.globals, this.states)
          : null,
    };
  }

  /** A solution, drawn like the latest frame. */
  answerOf(solution: FoundSolution, values: readonly number[]): Answer {
    const domains = values.map((value): Range[] => [[value, value]]);
    const globals = this.states.map((state, index): GlobalState => {
      const { b, global } = this.globals[index];
      return {
        ...state,
        b: values[b] === 1,
        decidedBy: null,
        decidedAt: null,
        branch: 'checking',
        entailment: STOPPED,
        disentailment: STOPPED,
        postedWatches: [],
        picture: state.picture && (global.picture?.((x) => domains[x]) ?? null),
      };
    });
    return { ...solution, domains, globals };
  }

  private updateDomains(): void {
    const { prunings, replay } = this;
    const before = this.domains;
    for (let x = 0; x < prunings.length; x++) {
      if (prunings[x] === replay.lastPruning(x)) continue;
      if (this.domains === before) this.domains = [...before];
      prunings[x] = replay.lastPruning(x);
      this.domains[x] = this.trace.domainAfter(x, prunings[x]);
    }
  }

  private updateGlobal(index: number, isPictured: boolean): void {
    const traced = this.globals[index];
    const { global } = traced;
    const scopeKey = isPictured ? global.scope.map((x) => this.prunings[x]).join() : 'none';
    const key = `${stateKey(this.replay, traced)}/${scopeKey}`;
    const oldKey = this.stateKeys[index] as string | undefined;
    if (key === oldKey) return;
    const domainOf = (x: Var): readonly Range[] => this.domains[x];
    const picture = oldKey?.endsWith(`/${scopeKey}`)
      ? this.states[index].picture
      : ((isPictured ? global.picture?.(domainOf) : null) ?? null);
    this.stateKeys[index] = key;
    this.states[index] = { ...globalState(this.trace, this.replay, traced), picture };
  }
}

/** The decisions down to the one at step `decision`: the last `most` of them. */
export function pathTo(trace: Trace, decision: number, most: number): PathDecision[] {
  const path: PathDecision[] = [];
  for (let step = decision; step !== 0 && path.length < most; step = trace.steps.previous(step)) {
    path.push({ step, event: trace.event(step) as DecisionEvent });
  }
  return path.reverse();
}
