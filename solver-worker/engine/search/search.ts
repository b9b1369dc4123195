import type { Relation } from '../../run.ts';
import type { Atom } from '../atoms.ts';
import type { Var } from '../domains.ts';
import type { Engine } from '../engine.ts';
import type { Branch, Outcome } from '../observer.ts';
import { NO_VARIABLE } from '../reason.ts';
import { Brancher, type Phase } from './brancher.ts';
import { neighbourhood, type Relaxation, type RestartPolicy, RestartSchedule } from './restarts.ts';
import { Random } from './value-choice.ts';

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
  /** What the model asks for. Null forbids restarts. */
  readonly restarts?: RestartPolicy | null;
  /** Values to try before all else, until the first solution or restart. */
  readonly warmStart?: readonly Atom[];
  readonly relaxation?: Relaxation;
  readonly seed?: number;
}

export type Progress = 'paused' | 'solution' | 'done';

/** After so many improvements, the objective is taken to be creeping through a huge domain. */
const CREEPING = 1000;

/** Each `x != v` is a level, so a search through a wide domain can be any number deep. */
const LONGEST_PATH = 100_000;

/** Ever longer stretches between restarts keep the search complete. */
const FREE_RESTARTS: RestartPolicy = { sequence: 'geometric', scale: 100, base: 1.5 };
const NEIGHBOURHOOD_RESTARTS: RestartPolicy = { sequence: 'constant', scale: 100 };

/** A decision whose second branch is still to be tried. */
export class Choice {
  variable: Var = 0;
  relation: Relation = '=';
  value = 0;
  depth = 0;
  cursor = 0;
  hint = 0;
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

  protected state: 'propagating' | 'stable' | 'failed' | 'solved' | 'done';
  protected readonly baseLevel: number;
  protected readonly choices: Choice[] = [];
  protected openChoices = 0;
  protected schedule: RestartSchedule | null;
  protected readonly random: Random;
  protected hiddenOnPath = false;

  private brancher: Brancher;
  /** Values to try before the brancher is asked, from number `hint` on. */
  private hints: readonly Atom[];
  private hint = 0;
  /** Of the relaxation's variables, in the best solution. */
  private incumbent: readonly number[] | null = null;
  private readonly isOutput: Uint8Array;
  /** The solutions that another branch on a hidden variable could reach again. */
  private readonly seen = new Set<string>();

  /**
   * Starts from the engine's present state, propagated or not, and returns to its fixpoint.
   * @param rootFailed Whether the caller's own propagation of that state has failed.
   */
  constructor(
    protected readonly engine: Engine,
    protected readonly plan: SearchPlan,
    rootFailed: boolean = false,
  ) {
    this.random = new Random(plan.seed);
    this.brancher = new Brancher(engine, plan.branching, this.random);
    this.schedule = scheduleOf(engine, plan);
    this.hints = plan.warmStart ?? [];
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
      } else {
        this.retreat();
      }
    }
    return this.state === 'done' ? 'done' : 'paused';
  }

  /** Gives up, and undoes every decision. */
  abandon(): void {
    while (this.engine.level > this.baseLevel) this.engine.popLevel();
    this.state = 'done';
  }

  /** Takes a first branch, or returns false if every variable is fixed. */
  protected descend(): boolean {
    const { engine } = this;
    if (this.openChoices === this.choices.length) this.choices.push(new Choice());
    const choice = this.choices[this.openChoices];
    if (!this.followHint(choice) && !this.choose(choice)) return false;
    if (engine.level === this.baseLevel) engine.pushLevel();
    this.openChoices++;
    choice.depth = this.depth + 1;
    choice.cursor = this.brancher.cursor;
    choice.hint = this.hint;
    choice.hiddenAbove = this.hiddenOnPath;
    engine.pushLevel();
    this.decide(choice, choice.relation, choice.value, 'first');
    return true;
  }

  /** Fills in the atom of the next first branch, if there is one. */
  protected choose(choice: Choice): boolean {
    const { brancher } = this;
    choice.variable = brancher.choose(this.decision.variable);
    choice.relation = brancher.branch.relation;
    choice.value = brancher.branch.value;
    return choice.variable !== NO_VARIABLE;
  }

  /** Leaves a failure or a solution. */
  protected retreat(): void {
    const isRestartDue = this.isRestartDue();
    if (this.state === 'failed') this.failures++;
    if (isRestartDue) this.restart();
    else this.backtrack();
  }

  /** Takes the second branch of the deepest open choice. */
  protected backtrack(): void {
    const wasSolved = this.state === 'solved' && this.plan.objective === null;
    do {
      if (this.openChoices === 0) return this.finish();
      this.undoChoices(this.openChoices - 1);
      // One completion of the hidden variables is enough.
    } while (wasSolved && this.outputsAreFixed());

    const choice = this.choices[this.openChoices];
    const { relation, value } = choice;
    this.engine.observer?.backtracked(choice.depth - 1);
    if (relation === '=') this.decide(choice, '!=', value, 'second');
    else if (relation === '!=') this.decide(choice, '=', value, 'second');
    else if (relation === '<=') this.decide(choice, '>=', value + 1, 'second');
    else this.decide(choice, '<=', value - 1, 'second');
    if (!this.demandBetter()) this.state = 'failed';
  }

  /** Returns to just before the open choice with that index. */
  protected undoChoices(index: number): void {
    for (; this.openChoices > index; this.openChoices--) this.engine.popLevel();
    const choice = this.choices[index];
    this.brancher.cursor = choice.cursor;
    this.hint = choice.hint;
    this.hiddenOnPath = choice.hiddenAbove;
  }

  /** Counts and reports a node. Whoever calls it makes its atom true. */
  protected openNode(atom: Atom, depth: number, branch: Branch): void {
    const { decision } = this;
    this.nodes++;
    if (depth < LONGEST_PATH) this.path[depth] = this.nodes;
    decision.variable = atom.variable;
    decision.relation = atom.relation;
    decision.value = atom.value;
    this.depth = depth;
    if (depth > this.peakDepth) this.peakDepth = depth;
    this.state = 'propagating';
    this.onDecision?.(branch);
    this.engine.observer?.decided(decision, depth, branch);
  }

  /** Never once solutions are being listed, which a restart would repeat. */
  protected isRestartDue(): boolean {
    const { objective, relaxation } = this.plan;
    if (this.schedule === null || this.openChoices === 0) return false;
    if (objective === null && this.solutions > 0) return false;
    if (this.state !== 'solved') return this.failures >= this.schedule.limit;
    return relaxation !== undefined || this.isCreeping();
  }

  /** Goes back to before the first open choice, and chooses afresh with what has been learnt. */
  protected restart(): void {
    const { engine, plan } = this;
    if (this.state !== 'solved' || plan.relaxation !== undefined) {
      this.schedule?.startRun(this.failures);
    } else if (plan.objective !== null && this.isCreeping()) {
      const phases = [halving(plan.objective), ...plan.branching];
      this.brancher = new Brancher(engine, phases, this.random);
    }
    this.undoChoices(0);
    this.brancher.cursor = this.hint = 0;
    this.hints = this.nextNeighbourhood();
    this.depth = this.choices[0].depth - 1;
    this.restartedAfter.push(this.nodes);
    engine.observer?.restarted(this.depth);
    this.state = this.demandBetter() ? 'propagating' : 'failed';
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

  private followHint(choice: Choice): boolean {
    const { engine, hints } = this;
    for (; this.hint < hints.length; this.hint++) {
      const { variable, value } = hints[this.hint];
      if (engine.isFixed(variable) || !engine.contains(variable, value)) continue;
      choice.variable = variable;
      choice.relation = '=';
      choice.value = value;
      return true;
    }
    return false;
  }

  private nextNeighbourhood(): readonly Atom[] {
    const { incumbent, plan, schedule } = this;
    if (plan.relaxation === undefined || incumbent === null || schedule?.isThorough) return [];
    return neighbourhood(plan.relaxation, incumbent, this.random);
  }

  private decide(choice: Choice, relation: Relation, value: number, branch: Branch): void {
    const { variable } = choice;
    this.hiddenOnPath = choice.hiddenAbove || this.isOutput[variable] === 0;
    this.openNode({ variable, relation, value }, choice.depth, branch);
    this.engine.impose(variable, relation, value);
  }

  private acceptSolution(): boolean {
    const { engine } = this;
    const { objective, outputs, relaxation } = this.plan;
    this.state = 'solved';
    if (objective !== null) {
      this.best = engine.min(objective.variable);
      this.incumbent = relaxation?.variables.map((x) => engine.min(x)) ?? null;
    } else if (this.hiddenOnPath) {
      const key = outputs.map((x) => engine.min(x)).join();
      if (this.seen.has(key)) return false;
      this.seen.add(key);
    }
    this.hints = [];
    this.solutions++;
    engine.observer?.solved(this.solutions, this.best);
    return true;
  }

  private isCreeping(): boolean {
    return this.solutions === CREEPING && this.plan.isFree === true && this.engine.options.restarts;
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

export function scheduleOf(engine: Engine, plan: SearchPlan): RestartSchedule | null {
  const { restarts, relaxation, isFree } = plan;
  if (restarts === null) return null;
  const policy = restarts ?? (relaxation && NEIGHBOURHOOD_RESTARTS);
  if (policy !== undefined) {
    const { sequence, base = 2 } = policy;
    const grows = sequence !== 'constant' && base > 1;
    return new RestartSchedule(policy, !grows || relaxation !== undefined);
  }
  return isFree && engine.options.restarts ? new RestartSchedule(FREE_RESTARTS) : null;
}

function halving({ variable, goal }: Objective): Phase {
  const valueChoice = goal === 'minimize' ? 'indomain_split' : 'indomain_reverse_split';
  return { variables: [variable], variableChoice: 'input_order', valueChoice };
}
