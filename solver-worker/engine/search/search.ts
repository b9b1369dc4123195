import type { Relation } from '../../run.ts';
import type { Var } from '../domains.ts';
import type { Engine } from '../engine.ts';
import type { Branch, Outcome } from '../observer.ts';
import { NO_VARIABLE } from '../reason.ts';
import { Brancher, type Phase } from './brancher.ts';

export interface Objective {
  readonly variable: Var;
  readonly goal: 'minimize' | 'maximize';
}

export interface SearchPlan {
  /** Together the phases must hold every variable that propagation would not fix. */
  readonly branching: readonly Phase[];
  readonly objective: Objective | null;
  /** No two solutions agree on all of these. */
  readonly outputs: readonly Var[];
  /** Whether the branching is only a default, which the search may improve on. */
  readonly isFree?: boolean;
}

export type Progress = 'paused' | 'solution' | 'done';

/** After so many improvements, the objective is taken to be creeping through a huge domain. */
const CREEPING = 1000;

/** Each `x != v` is a level, so a search through a wide domain can be any number deep. */
const LONGEST_PATH = 100_000;

/** In failures. Ever longer stretches between restarts keep the search complete. */
const FIRST_RESTART = 100;
const RESTART_GROWTH = 1.5;

/** A decision whose second branch is still to be tried. */
class Choice {
  variable: Var = 0;
  relation: Relation = '=';
  value = 0;
  depth = 0;
  cursor = 0;
  /** Whether an earlier decision on the path is on a variable that is not an output. */
  hiddenAbove = false;
}

/**
 * Depth-first search with branch and bound, in slices of work so that its caller can always stop.
 * A first branch opens a level of the engine; the second reuses its parent's.
 */
export class Search {
  nodes = 1;
  failures = 0;
  solutions = 0;
  depth = 0;
  peakDepth = 0;
  /** Up to `depth`, the numbers of the nodes on the way from the root. A very long way is cut. */
  readonly path = [1];
  /** The decision that opened the newest node. */
  readonly decision = { variable: NO_VARIABLE, relation: '=' as Relation, value: 0 };
  /** The objective's value in the latest solution. */
  best: number | null = null;
  outcome: Outcome | null = null;
  /** For each restart, the number of the last node before it. */
  readonly restartedAfter: number[] = [];
  /** Told of each new node before its decision is imposed. Unlike an observer, it slows no pruning. */
  onDecision: ((branch: Branch) => void) | null = null;

  private state: 'propagating' | 'stable' | 'failed' | 'solved' | 'done';
  private brancher: Brancher;
  private readonly baseLevel: number;
  private readonly choices: Choice[] = [];
  private openChoices = 0;
  private restartAt = FIRST_RESTART;
  private readonly isOutput: Uint8Array;
  private hiddenOnPath = false;
  /** The solutions that another branch on a hidden variable could reach again. */
  private readonly seen = new Set<string>();

  /**
   * Starts from the engine's present state, propagated or not, and returns to its fixpoint.
   * @param rootFailed Whether the caller's own propagation of that state has failed.
   */
  constructor(
    private readonly engine: Engine,
    private readonly plan: SearchPlan,
    rootFailed: boolean = false,
  ) {
    this.brancher = new Brancher(engine, plan.branching);
    this.baseLevel = engine.level;
    this.isOutput = new Uint8Array(engine.variableCount);
    for (const x of plan.outputs) this.isOutput[x] = 1;
    this.state = rootFailed ? 'failed' : engine.scheduler.isIdle() ? 'stable' : 'propagating';
  }

  get restarts(): number {
    return this.restartedAfter.length;
  }

  /**
   * Works for at most `budget` propagator runs and decisions. After `solution` the engine holds
   * that solution, until the next call.
   */
  advance(budget: number = Infinity): Progress {
    while (budget > 0 && this.state !== 'done') {
      budget--;
      if (this.state === 'propagating') {
        budget -= this.propagate(budget + 1);
      } else if (this.state === 'stable') {
        if (!this.descend() && this.acceptSolution()) return 'solution';
      } else if (this.shouldRestart()) {
        this.restart();
      } else {
        this.backtrack();
      }
    }
    return this.state === 'done' ? 'done' : 'paused';
  }

  /** Gives up, and undoes every decision. */
  abandon(): void {
    while (this.engine.level > this.baseLevel) this.engine.popLevel();
    this.state = 'done';
  }

  /** Returns the work done. */
  private propagate(budget: number): number {
    const { engine } = this;
    const before = engine.propagations + engine.checks;
    const result = engine.propagate(budget);
    if (result === 'paused') return budget;
    if (result === 'failed') this.brancher.noteFailure(this.decision.variable);
    this.state = result === 'failed' ? 'failed' : 'stable';
    return engine.propagations + engine.checks - before;
  }

  /** Takes a first branch, or returns false if every variable is fixed. */
  private descend(): boolean {
    const { engine, brancher } = this;
    const x = brancher.choose(this.decision.variable);
    if (x === NO_VARIABLE) return false;
    if (engine.level === this.baseLevel) engine.pushLevel();
    if (this.openChoices === this.choices.length) this.choices.push(new Choice());
    const choice = this.choices[this.openChoices++];
    choice.variable = x;
    choice.relation = brancher.branch.relation;
    choice.value = brancher.branch.value;
    choice.depth = this.depth + 1;
    choice.cursor = brancher.cursor;
    choice.hiddenAbove = this.hiddenOnPath;
    engine.pushLevel();
    this.decide(choice, choice.relation, choice.value, 'first');
    return true;
  }

  private decide(choice: Choice, relation: Relation, value: number, branch: Branch): void {
    const { engine } = this;
    const { variable, depth } = choice;
    this.nodes++;
    if (depth < LONGEST_PATH) this.path[depth] = this.nodes;
    this.decision.variable = variable;
    this.decision.relation = relation;
    this.decision.value = value;
    this.depth = depth;
    if (depth > this.peakDepth) this.peakDepth = depth;
    this.hiddenOnPath = choice.hiddenAbove || this.isOutput[variable] === 0;
    this.state = 'propagating';
    this.onDecision?.(branch);
    engine.observer?.decided(this.decision, depth, branch);
    engine.impose(variable, relation, value);
  }

  private acceptSolution(): boolean {
    const { engine } = this;
    const { objective, outputs } = this.plan;
    this.state = 'solved';
    if (objective !== null) {
      this.best = engine.min(objective.variable);
    } else if (this.hiddenOnPath) {
      const key = outputs.map((x) => engine.min(x)).join();
      if (this.seen.has(key)) return false;
      this.seen.add(key);
    }
    this.solutions++;
    engine.observer?.solved(this.solutions, this.best);
    return true;
  }

  /** Takes the second branch of the deepest open choice. */
  private backtrack(): void {
    const { engine } = this;
    const wasSolved = this.state === 'solved' && this.plan.objective === null;
    if (this.state === 'failed') this.failures++;
    do {
      if (this.openChoices === 0) return this.finish();
      this.openChoices--;
      engine.popLevel();
      // One completion of the hidden variables is enough.
    } while (wasSolved && this.outputsAreFixed());

    const choice = this.choices[this.openChoices];
    const { relation, value } = choice;
    this.brancher.cursor = choice.cursor;
    engine.observer?.backtracked(choice.depth - 1);
    if (relation === '=') this.decide(choice, '!=', value, 'second');
    else if (relation === '!=') this.decide(choice, '=', value, 'second');
    else if (relation === '<=') this.decide(choice, '>=', value + 1, 'second');
    else this.decide(choice, '<=', value - 1, 'second');
    if (!this.demandBetter()) this.state = 'failed';
  }

  /** Never once solutions are being listed, which a restart would repeat. */
  private shouldRestart(): boolean {
    const { isFree, objective } = this.plan;
    if (!isFree || !this.engine.options.restarts || this.openChoices === 0) return false;
    if (objective === null && this.solutions > 0) return false;
    return this.state === 'solved' ? this.solutions === CREEPING : this.failures >= this.restartAt;
  }

  /** Goes back to before the first open choice, and chooses afresh with what has been learnt. */
  private restart(): void {
    const { engine } = this;
    const { objective, branching } = this.plan;
    if (this.state === 'failed') {
      this.failures++;
      this.restartAt = this.failures * RESTART_GROWTH + FIRST_RESTART;
    } else if (objective !== null) {
      this.brancher = new Brancher(engine, [halving(objective), ...branching]);
    }
    for (; this.openChoices > 0; this.openChoices--) engine.popLevel();
    this.brancher.cursor = 0;
    this.depth = this.choices[0].depth - 1;
    this.hiddenOnPath = this.choices[0].hiddenAbove;
    this.restartedAfter.push(this.nodes);
    engine.observer?.restarted(this.depth);
    this.state = this.demandBetter() ? 'propagating' : 'failed';
  }

  private outputsAreFixed(): boolean {
    const { outputs } = this.plan;
    for (let i = outputs.length - 1; i >= 0; i--)
      if (!this.engine.isFixed(outputs[i])) return false;
    return true;
  }

  private demandBetter(): boolean {
    const { engine, best } = this;
    const { objective } = this.plan;
    if (objective === null || best === null) return true;
    return objective.goal === 'minimize'
      ? engine.impose(objective.variable, '<=', best - 1, 'objective')
      : engine.impose(objective.variable, '>=', best + 1, 'objective');
  }

  private finish(): void {
    const { observer } = this.engine;
    this.abandon();
    if (this.depth > 0) observer?.backtracked(0);
    this.depth = 0;
    if (this.solutions === 0) this.outcome = 'unsatisfiable';
    else this.outcome = this.plan.objective === null ? 'all-solutions' : 'optimal';
    observer?.finished(this.outcome);
  }
}

function halving({ variable, goal }: Objective): Phase {
  const valueChoice = goal === 'minimize' ? 'indomain_split' : 'indomain_reverse_split';
  return { variables: [variable], variableChoice: 'input_order', valueChoice };
}
