import type { Var } from '../domains.ts';
import type { Engine } from '../engine.ts';
import { NO_VARIABLE } from '../reason.ts';
import { NO_PROPAGATOR } from '../scheduler.ts';
import { type Random, type ValueChoice, ValueChooser } from './value-choice.ts';
import { type Knowledge, type Score, scoreOf, type VariableChoice } from './variable-choice.ts';

/** One `int_search`. Its variables are all fixed before the next phase starts. */
export interface Phase {
  readonly variables: readonly Var[];
  readonly variableChoice: VariableChoice;
  readonly valueChoice: ValueChoice;
}

/** Chooses each decision: a variable, then a relation and a value. */
export class Brancher {
  /** A position in the phases' variables, end to end. All those before it are fixed. */
  cursor = 0;
  readonly branch: ValueChooser;

  private readonly variables: Int32Array;
  private readonly phaseAt: Int32Array;
  private readonly ends: number[] = [];
  private readonly scores: (Score | null)[];
  private readonly knowledge: Knowledge;
  private readonly learnsFromFailures: boolean;

  constructor(
    private readonly engine: Engine,
    private readonly phases: readonly Phase[],
    random: Random,
  ) {
    this.branch = new ValueChooser(engine, random);
    this.variables = Int32Array.from(phases.flatMap((phase) => phase.variables));
    this.phaseAt = new Int32Array(this.variables.length);
    phases.forEach(({ variables }, phase) => {
      const start = this.ends.at(-1) ?? 0;
      this.ends.push(start + variables.length);
      this.phaseAt.fill(phase, start, start + variables.length);
    });
    this.scores = phases.map(({ variableChoice }) => scoreOf(variableChoice));
    this.learnsFromFailures = phases.some(({ variableChoice }) => variableChoice === 'dom_w_deg');
    const failures = new Float64Array(engine.variableCount);
    this.knowledge = { domains: engine, random, degrees: countDegrees(engine), failures };
  }

  /** The variable to branch on, with its first branch in `branch`; `NO_VARIABLE` at a solution. */
  choose(latest: Var): Var {
    const { engine, variables } = this;
    let at = this.cursor;
    while (at < variables.length && engine.isFixed(variables[at])) at++;
    this.cursor = at;
    if (at === variables.length) return NO_VARIABLE;
    const phase = this.phaseAt[at];
    const score = this.scores[phase];
    const x = score === null ? variables[at] : this.best(score, at, this.ends[phase]);
    this.branch.choose(x, this.phases[phase].valueChoice, x === latest);
    return x;
  }

  /** @param latest The latest decision's variable: the propagator's may all be introduced ones. */
  noteFailure(latest: Var): void {
    const { engine } = this;
    if (!this.learnsFromFailures || engine.lastFailed === NO_PROPAGATOR) return;
    const { scope } = engine.propagators[engine.lastFailed];
    const { failures } = this.knowledge;
    if (latest !== NO_VARIABLE) failures[latest]++;
    for (let i = 0; i < scope.length; i++) failures[scope[i]]++;
  }

  private best(score: Score, from: number, to: number): Var {
    const { engine, variables, knowledge } = this;
    let best = NO_VARIABLE;
    let least = Infinity;
    for (let at = from; at < to; at++) {
      const x = variables[at];
      if (engine.isFixed(x)) continue;
      const value = score(knowledge, x);
      if (value < least) {
        least = value;
        best = x;
      }
    }
    return best;
  }
}

/** Counts constraints and not propagators, whose number depends on the strategy. */
function countDegrees(engine: Engine): Int32Array {
  const degrees = new Int32Array(engine.variableCount);
  const countedFor = new Int32Array(engine.variableCount).fill(-2);
  for (const { scope, constraint } of engine.propagators) {
    for (const x of scope) {
      if (countedFor[x] !== constraint) degrees[x]++;
      countedFor[x] = constraint;
    }
  }
  return degrees;
}
