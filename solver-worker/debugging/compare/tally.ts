import type { Var } from '../../engine/domains.ts';
import { Engine } from '../../engine/engine.ts';
import { Search } from '../../engine/search/search.ts';
import { type PostedModel, postModel } from '../../flatzinc/post.ts';
import { type Execution, variableNamed } from '../../session/execution.ts';
import type { Restriction } from '../../trace/events.ts';
import type { Totals } from './report.ts';

/** A search that is longer in either way is cut short. The time is in milliseconds. */
const MAX_NODES = 100_000;
const MAX_TIME = 2000;
const WORK_PER_CLOCK_LOOK = 32;

/** Runs the whole search without tracing, so that its time is the engine's own. */
export class Tally {
  private readonly engine = new Engine();
  private readonly posted: PostedModel;
  private readonly moves: Restriction[];
  private search: Search | null = null;
  private time = 0;

  constructor(traced: Execution) {
    const { settings, extraGlobals, moves } = traced.spec;
    this.posted = postModel(traced.loaded.flat, this.engine, settings, extraGlobals);
    this.moves = moves
      .filter((_, i) => traced.unfitMoves.every(({ index }) => index !== i))
      .map((move) => ({ ...move, variable: this.counterpart(traced, move.variable) }));
  }

  get totals(): Totals {
    const { checks, propagations } = this.engine;
    const { nodes = 1, failures = 0, solutions = 0, outcome = null } = this.search ?? {};
    const complete = outcome !== null;
    return { nodes, failures, solutions, checks, propagations, time: this.time, complete };
  }

  /** Returns whether it has finished. */
  advance(deadline: number): boolean {
    for (let now = performance.now(); now < deadline;) {
      const { search } = this;
      if (search?.outcome || (search?.nodes ?? 0) >= MAX_NODES || this.time > MAX_TIME) return true;
      if (search === null) this.propagateRoot();
      else search.advance(WORK_PER_CLOCK_LOOK);
      const before = now;
      now = performance.now();
      this.time += now - before;
    }
    return false;
  }

  private propagateRoot(): void {
    const { engine, posted } = this;
    const result = engine.propagate(WORK_PER_CLOCK_LOOK);
    if (result === 'paused') return;
    const move = result === 'failed' ? undefined : this.moves.shift();
    if (move === undefined) {
      this.search = new Search(engine, posted, result === 'failed');
    } else if (!engine.impose(move.variable, move.relation, move.value)) {
      this.search = new Search(engine, posted, true);
    }
  }

  /** An untraced engine merges more variables, and so numbers them differently. */
  private counterpart({ model, posted, engine }: Execution, name: string): Var {
    const x = variableNamed(model, name) as Var;
    if (engine.isConstant(x)) return this.engine.constant(engine.min(x));
    const theirs = [...posted.variables, ...engine.auxiliaries.keys()];
    return [...this.posted.variables, ...this.engine.auxiliaries.keys()][theirs.indexOf(x)];
  }
}
