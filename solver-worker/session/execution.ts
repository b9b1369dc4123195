import type { Program } from '../compiler/compiler.ts';
import type { GlobalDefinition } from '../constraints/definition.ts';
import type { Diagnostic } from '../diagnostic.ts';
import type { Var } from '../engine/domains.ts';
import { Engine } from '../engine/engine.ts';
import { rangesContain } from '../engine/ranges.ts';
import type { Progress, Search } from '../engine/search/search.ts';
import { limitWarning } from '../flatzinc/limit-warning.ts';
import { locateError, type PostedModel, postModel } from '../flatzinc/post.ts';
import { writeSolution } from '../flatzinc/solution.ts';
import type { LearningSearch } from '../learning/learning-search.ts';
import type { LearningObserver } from '../learning/observer.ts';
import { ENGINE_OPTIONS, engineOf, type EngineOptions, type Move, type Settings } from '../run.ts';
import type { MoveEvent, TraceSink } from '../trace/events.ts';
import { Tracer } from '../trace/tracer.ts';
import { declareArrays, describeModel, type LoadedProgram, loadProgram } from './describe-model.ts';
import type { ModelView } from './model-view.ts';
import { createSearch } from './searches.ts';

/** A compiled run. */
export interface RunSpec {
  readonly program: Program;
  readonly settings: Settings;
  readonly moves: readonly Move[];
  readonly extraGlobals?: readonly GlobalDefinition[];
  /** In place of the named set that the settings choose. */
  readonly options?: EngineOptions;
}

/** A move that was passed over, by its index. */
export interface UnfitMove {
  readonly index: number;
  readonly problem: 'unknown-variable' | 'outside-domain' | 'after-failure';
}

/** Hears of what the engine knows nothing of: learning, and each move just before it is made. */
export interface Follower extends LearningObserver {
  moved(move: MoveEvent): void;
}

/** A budget that is short enough to look at the clock after. */
export const SLICE_BUDGET = 200;

/** An engine at work on a run: propagation, then each move, then search. Nobody need listen. */
export class Execution {
  readonly engine: Engine;
  readonly loaded: LoadedProgram;
  readonly posted: PostedModel;
  readonly model: ModelView;
  readonly unfitMoves: UnfitMove[] = [];
  /** Null until the search's first piece of work, or until propagation fails before it. */
  search: Search | null = null;
  /** The engine's observer too, if it has one. */
  follower: Follower | null = null;

  private readonly pendingMoves: MoveEvent[] = [];
  private isAtFixpoint = false;

  /** @param model That of another execution of the same program and settings, to save the work. */
  constructor(
    public spec: RunSpec,
    model?: ModelView,
  ) {
    this.loaded = loadProgram(spec.program);
    this.engine = new Engine(spec.options ?? ENGINE_OPTIONS[engineOf(spec.settings)]);
    this.posted = postModel(this.loaded.flat, this.engine, spec.settings, spec.extraGlobals);
    const arrays = declareArrays(this.loaded, this.posted, this.engine);
    this.model = model ?? describeModel(this.loaded, this.posted, this.engine, arrays);
    this.admitMoves(0);
  }

  /** Whether the last move has been propagated, or propagation has failed before it. */
  get isSettled(): boolean {
    return this.search !== null || (this.isAtFixpoint && this.pendingMoves.length === 0);
  }

  /** The search, if it has begun and is one that learns. */
  get learning(): LearningSearch | null {
    const { search } = this;
    return search !== null && 'learnt' in search ? (search as LearningSearch) : null;
  }

  /** Adopts a longer list of moves, if its own are their beginning and it has not yet searched. */
  extend(moves: readonly Move[]): boolean {
    const isBeginning = this.spec.moves.every(
      ({ variable, relation, value }, i) =>
        moves[i]?.variable === variable &&
        moves[i].relation === relation &&
        moves[i].value === value,
    );
    if (!isBeginning || this.search !== null) return false;
    const known = this.spec.moves.length;
    this.spec = { ...this.spec, moves };
    this.admitMoves(known);
    return true;
  }

  /** Sends every event to `sink`, beginning with the queue that posting left. */
  listen(sink: TraceSink): void {
    this.follower = new Tracer(this.engine, sink);
  }

  /** Works for at most `budget` propagator runs, moves and decisions. */
  advance(budget: number = 1): Progress {
    try {
      if (this.search !== null) return this.search.advance(budget);
      if (!this.isAtFixpoint) this.propagateRoot(budget);
      else if (this.isSettled) this.startSearch(false);
      else this.makeMove(this.pendingMoves.shift() as MoveEvent);
      return 'paused';
    } catch (error) {
      throw locateError(error, this.loaded.flat, this.engine.currentConstraint);
    }
  }

  /** The same run from its beginning. */
  again(): Execution {
    return new Execution(this.spec, this.model);
  }

  /** As the compiler's `format` takes it. By default, the solution that the engine holds. */
  writeSolution(valueOf: (x: Var) => number = (x) => this.engine.min(x)): string {
    return writeSolution(this.loaded.flat, (variable) => valueOf(this.posted.variables[variable]));
  }

  /** What qualifies the result of a finished search. */
  limitWarning(): Diagnostic | null {
    return this.search && limitWarning(this.loaded.flat, this.posted, this.engine, this.search);
  }

  private propagateRoot(budget: number): void {
    const result = this.engine.propagate(budget);
    if (result === 'failed') this.startSearch(true);
    else this.isAtFixpoint = result === 'fixpoint';
  }

  /** Queues the moves from number `first` on, apart from those that the model has no place for. */
  private admitMoves(first: number): void {
    this.spec.moves.slice(first).forEach(({ variable: name, relation, value }, i) => {
      const index = first + i;
      const variable = variableNamed(this.model, name);
      if (variable === null) {
        this.unfitMoves.push({ index, problem: 'unknown-variable' });
      } else if (relation === '=' && !rangesContain(this.model.variables[variable].domain, value)) {
        this.unfitMoves.push({ index, problem: 'outside-domain' });
      } else {
        this.pendingMoves.push({ type: 'move', variable, relation, value, index });
      }
    });
  }

  private makeMove(move: MoveEvent): void {
    const { engine } = this;
    this.isAtFixpoint = false;
    this.follower?.moved(move);
    if (!engine.impose(move.variable, move.relation, move.value, 'move')) this.startSearch(true);
  }

  private startSearch(rootFailed: boolean): void {
    for (const { index } of this.pendingMoves)
      this.unfitMoves.push({ index, problem: 'after-failure' });
    this.search = createSearch(this.engine, this.posted, this.spec.settings, rootFailed);
    if (this.follower !== null) this.learning?.observe(this.follower);
  }
}

const variablesByName = new WeakMap<ModelView, Map<string, Var | null>>();

/** By any of its names. Null too for one that the compiler fixed, which has no `Var`. */
export function variableNamed(model: ModelView, name: string): Var | null {
  let byName = variablesByName.get(model);
  if (byName === undefined) {
    byName = new Map(model.variables.map((variable, x) => [variable.name, x]));
    for (const { name, sameAs } of model.aliases) byName.set(name, sameAs);
    variablesByName.set(model, byName);
  }
  return byName.get(name) ?? null;
}
