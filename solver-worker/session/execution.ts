import type { Program } from '../compiler/compiler.ts';
import type { GlobalDefinition } from '../constraints/definition.ts';
import type { Var } from '../engine/domains.ts';
import { Engine } from '../engine/engine.ts';
import { rangesContain } from '../engine/ranges.ts';
import { type Progress, Search } from '../engine/search/search.ts';
import { locateError, type PostedModel, postModel } from '../flatzinc/post.ts';
import type { Move, Settings } from '../run.ts';
import type { TraceEvent, TraceSink } from '../trace/events.ts';
import { declareArrays, describeModel } from './describe-model.ts';
import { type LoadedProgram, loadProgram } from './load-program.ts';
import type { ModelView } from './model-view.ts';

/** A compiled run. */
export interface RunSpec {
  readonly program: Program;
  readonly settings: Settings;
  readonly moves: readonly Move[];
  readonly extraGlobals?: readonly GlobalDefinition[];
}

/** A move that was passed over, by its index. */
export interface UnfitMove {
  readonly index: number;
  readonly problem: 'unknown-variable' | 'outside-domain' | 'after-failure';
}

/** A traced engine at work on a run: propagation, then each move, then search. */
export class Execution {
  readonly engine: Engine;
  readonly loaded: LoadedProgram;
  readonly posted: PostedModel;
  readonly model: ModelView;
  readonly unfitMoves: UnfitMove[] = [];
  /** Null until the last move has been propagated. */
  search: Search | null = null;

  private readonly whilePosting: TraceEvent[] = [];
  private sink: TraceSink = (event) => void this.whilePosting.push(event);
  private nextMove = 0;
  private isAtFixpoint = false;

  /** @param model That of another execution of the same program and settings, to save the work. */
  constructor(
    readonly spec: RunSpec,
    model?: ModelView,
  ) {
    this.loaded = loadProgram(spec.program);
    this.engine = new Engine((event) => this.sink(event));
    this.posted = postModel(this.loaded.flat, this.engine, spec.settings, spec.extraGlobals);
    const arrays = declareArrays(this.loaded, this.posted, this.engine);
    this.model = model ?? describeModel(this.loaded, this.posted, this.engine, arrays);
  }

  /** Sends every event to `sink`, beginning with the queue that posting left. */
  listen(sink: TraceSink): void {
    this.sink = sink;
    for (const event of this.whilePosting.splice(0)) sink(event);
  }

  /** Does the least work possible: one propagator run, move or decision. */
  advance(): Progress {
    try {
      if (this.search !== null) return this.search.advance(1);
      if (this.isAtFixpoint) this.makeMove();
      else this.propagateRoot();
      return 'paused';
    } catch (error) {
      throw locateError(error, this.loaded.flat, this.engine.currentConstraint);
    }
  }

  private propagateRoot(): void {
    const result = this.engine.propagate(1);
    if (result === 'failed') this.startSearch(true);
    else if (result === 'fixpoint') {
      this.isAtFixpoint = true;
      this.skipUnfitMoves();
      if (this.nextMove === this.spec.moves.length) this.startSearch(false);
    }
  }

  private skipUnfitMoves(): void {
    for (; this.nextMove < this.spec.moves.length; this.nextMove++) {
      const { variable, relation, value } = this.spec.moves[this.nextMove];
      const x = variableNamed(this.model, variable);
      if (
        x !== null &&
        (relation !== '=' || rangesContain(this.model.variables[x].domain, value))
      ) {
        return;
      }
      const problem = x === null ? 'unknown-variable' : 'outside-domain';
      this.unfitMoves.push({ index: this.nextMove, problem });
    }
  }

  private makeMove(): void {
    const { engine } = this;
    const index = this.nextMove++;
    const { relation, value, variable: name } = this.spec.moves[index];
    const variable = variableNamed(this.model, name) as Var;
    this.isAtFixpoint = false;
    this.sink({ type: 'move', variable, relation, value, index });
    if (engine.tracer !== null) engine.tracer.outsideCause = 'move';
    if (!engine.impose(variable, relation, value)) this.startSearch(true);
  }

  private startSearch(rootFailed: boolean): void {
    for (let index = this.nextMove; index < this.spec.moves.length; index++) {
      this.unfitMoves.push({ index, problem: 'after-failure' });
    }
    this.search = new Search(this.engine, this.posted, rootFailed);
  }
}

const variablesByName = new WeakMap<ModelView, Map<string, Var>>();

export function variableNamed(model: ModelView, name: string): Var | null {
  let byName = variablesByName.get(model);
  if (byName === undefined) {
    byName = new Map(model.variables.map((variable, x) => [variable.name, x]));
    variablesByName.set(model, byName);
  }
  return byName.get(name) ?? null;
}
