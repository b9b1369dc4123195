import { negate } from '../engine/atoms.ts';
import type { Engine } from '../engine/engine.ts';
import { type RestartPolicy, RestartSchedule } from '../engine/search/restarts.ts';
import {
  type Choice,
  type Objective,
  scheduleOf,
  Search,
  type SearchPlan,
} from '../engine/search/search.ts';
import { learningOf, type Settings } from '../run.ts';
import { Activity } from './activity.ts';
import { decode } from './atom-codes.ts';
import { Learner } from './learner.ts';
import { Nogoods } from './nogoods.ts';
import type { LearningObserver } from './observer.ts';
import { Payoff } from './payoff.ts';

const FREE_RESTARTS: RestartPolicy = { sequence: 'luby', scale: 100 };
const TURN = 2;
/** Activity needs some restarts to show what it can do. */
const FREE_PATIENCE = 5;

export interface LearningOptions {
  /** Whether to give up learning where it does not pay. */
  readonly backsOff: boolean;
  /** Whether activity takes turns with a search annotation. It always does with the default. */
  readonly isFree: boolean;
}

/**
 * Search with lazy clause generation (Ohrimenko, Stuckey and Codish, 2009). A failure teaches a
 * nogood, and the search jumps back to where that first prunes, which makes a second branch there.
 */
export class LearningSearch extends Search {
  /** Conflicts that undid more than the latest decision. */
  backjumps = 0;

  private readonly nogoods: Nogoods;
  /** Null before the first decision, and after backing off. */
  private learner: Learner | null = null;
  private activity: Activity | null = null;
  private payoff: Payoff | null = null;
  /** How many choices lie above the deepest branch that listed solutions. No backjump undoes them. */
  private floor = 0;
  private runs = 0;
  /** By how much free search tries to better the objective. It doubles while that succeeds. */
  private stride = 0;
  private hasStoppedPaying = false;

  constructor(
    engine: Engine,
    plan: SearchPlan,
    private readonly options: LearningOptions,
    rootFailed: boolean = false,
  ) {
    super(engine, plan, rootFailed);
    this.nogoods = new Nogoods(engine);
    engine.addDormant(this.nogoods, 'nogood');
  }

  /** How many nogoods were learnt in all. */
  get learnt(): number {
    return this.nogoods.arena.learnt;
  }

  observe(observer: LearningObserver): void {
    this.nogoods.observer = observer;
  }

  override abandon(): void {
    this.learner?.stop();
    super.abandon();
  }

  protected override descend(): boolean {
    if (this.begin() === null || !this.isRestartDue()) return super.descend();
    this.runs++;
    this.stride = 0;
    this.restart();
    return true;
  }

  protected override choose(choice: Choice): boolean {
    if (this.stride > 1 && this.openChoices === 0 && this.chooseStride(choice)) return true;
    const isActivitysTurn = this.runs % TURN !== 0;
    return (isActivitysTurn && this.activity?.choose(choice)) || super.choose(choice);
  }

  protected override retreat(): void {
    if (this.hasStoppedPaying && this.learner !== null) this.backOff();
    const { learner } = this;
    if (learner === null) return super.retreat();
    if (this.state === 'solved') return this.leaveSolution();
    this.failures++;
    if (learner.analyse(this.floor)) return this.backjump(learner);
    const { conflictLevel } = learner.analysis;
    if (conflictLevel < this.openChoices) this.undoChoices(conflictLevel);
    this.backtrack();
    this.floor = this.openChoices;
  }

  /** The root gets a level of its own, so that what is learnt of it can be undone at the end. */
  protected begin(): Learner | null {
    const { engine, plan, options } = this;
    if (engine.level > this.baseLevel) return this.learner;
    engine.pushLevel();
    if (options.isFree || (plan.isFree && engine.options.restarts)) {
      this.activity = new Activity(engine, plan, this.random);
      if (plan.restarts === undefined && plan.relaxation === undefined)
        this.schedule = new RestartSchedule(FREE_RESTARTS);
    }
    this.learner = new Learner(engine, this.nogoods, this.activity, () => this.backOff());
    if (options.backsOff) this.payoff = new Payoff(options.isFree ? FREE_PATIENCE : 1);
    return this.learner;
  }

  /** It goes at most half the way to the objective's other bound. */
  private chooseStride(choice: Choice): boolean {
    const { engine } = this;
    const { variable, goal } = this.plan.objective as Objective;
    const [min, max] = [engine.min(variable), engine.max(variable)];
    const step = Math.min(this.stride, (max - min) >>> 1);
    choice.variable = variable;
    choice.relation = goal === 'minimize' ? '<=' : '>=';
    choice.value = goal === 'minimize' ? max - step : min + step;
    return step > 0;
  }

  /** A better objective is demanded at the root, where it needs no reason. */
  private leaveSolution(): void {
    if (this.plan.objective !== null && this.openChoices > 0) {
      this.activity?.keepSolution();
      if (this.activity !== null) this.stride = Math.min(2 * this.stride || 0.5, 2 ** 30);
      return this.restart();
    }
    this.backtrack();
    this.floor = this.openChoices;
  }

  private backjump(learner: Learner): void {
    const { engine, nogoods } = this;
    const { nogood, levels, assertingLevel } = learner.analysis;
    const level = Math.max(assertingLevel, this.floor);
    const { depth } = this.choices[level];
    const jumpsBack = level < this.openChoices - 1;
    if (jumpsBack) this.backjumps++;
    nogoods.observer?.learnt({
      number: this.learnt + 1,
      atoms: nogood.decoded(),
      depth: depth - 1,
      skipped: this.openChoices - 1 - level,
      graph: () => learner.graph(),
    });
    const pays = this.payoff?.note(learner.analysis, jumpsBack) ?? true;
    this.undoChoices(level);
    engine.observer?.backtracked(depth - 1);
    const implied = negate(decode(nogood.words[0], nogood.words[1]));
    this.openNode(implied, depth, 'second');
    nogoods.add(nogood, levels);
    this.hasStoppedPaying = !pays;
  }

  /** Every open choice still has its second branch, so plain search can go on from here. */
  protected backOff(): void {
    this.learner?.stop();
    this.learner = this.activity = this.payoff = null;
    this.stride = 0;
    this.schedule = scheduleOf(this.engine, this.plan);
    this.nogoods.observer?.backedOff();
  }
}

/** The search that the settings ask for. */
export function createSearch(
  engine: Engine,
  plan: SearchPlan,
  settings: Settings,
  rootFailed: boolean = false,
): Search {
  const learning = learningOf(settings);
  if (learning === 'off') return new Search(engine, plan, rootFailed);
  const options = { backsOff: learning === 'adaptive', isFree: settings.freeSearch ?? false };
  return new LearningSearch(engine, plan, options, rootFailed);
}
