import { Engine } from '../../engine/engine.ts';
import { Search } from '../../engine/search/search.ts';
import { type PostedModel, postModel } from '../../flatzinc/post.ts';
import type { Move } from '../../run.ts';
import type { RunSpec } from '../../session/execution.ts';
import { loadProgram } from '../../session/load-program.ts';
import type { Totals } from './report.ts';

/** A search that is longer in either way is cut short. The time is in milliseconds. */
const MAX_NODES = 100_000;
const MAX_TIME = 2000;
const WORK_PER_CLOCK_LOOK = 32;

/** Runs the whole search without tracing, so that its time is the engine's own. */
export class Tally {
  private readonly engine = new Engine();
  private readonly posted: PostedModel;
  private readonly labels: readonly string[];
  private readonly moves: Move[];
  private search: Search | null = null;
  private time = 0;

  /** @param moves Those of the run that fit the model. */
  constructor({ program, settings, extraGlobals }: RunSpec, moves: readonly Move[]) {
    const { flat, names } = loadProgram(program);
    this.posted = postModel(flat, this.engine, settings, extraGlobals);
    this.labels = names.variables.map(({ label }) => label);
    this.moves = [...moves];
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
      return;
    }
    const index = this.labels.indexOf(move.variable);
    if (index >= 0 && !engine.impose(posted.variables[index], move.relation, move.value)) {
      this.search = new Search(engine, posted, true);
    }
  }
}
