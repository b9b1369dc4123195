import { ModelError } from '../diagnostic.ts';
import type { Atom } from '../engine/atoms.ts';
import type { Var } from '../engine/domains.ts';
import { Engine } from '../engine/engine.ts';
import type { Phase } from '../engine/search/brancher.ts';
import { Random } from '../engine/search/value-choice.ts';
import { type FlatModel, isReference } from '../flatzinc/model.ts';
import { locateError, type PostedModel, postModel } from '../flatzinc/post.ts';
import { writeSolution } from '../flatzinc/solution.ts';
import { AssumingSearch } from '../learning/assuming-search.ts';
import { ENGINE_OPTIONS } from '../run.ts';
import { SLICE_BUDGET } from '../session/execution.ts';
import { Rotation } from './rotation.ts';
import type { Answer, Oracle, Subset, Work } from './sets/oracle.ts';
import type { Posting, Switch } from './switches.ts';

/** From so many variables on, to rank them at every decision costs more than the search. */
const MAX_RANKED = 200;
const NEARBY = 1000;
const NEARBY_EFFORT = 20_000;
/** A smaller conflict is shrunk as quickly without rotation. */
const MIN_ROTATED = 8;

/** Asks one learning engine which Bs can be true together. */
export class Switchboard implements Oracle {
  checks = 0;
  /** The effort of all checks so far. */
  spent = 0;
  private board: Board | null = null;
  private rotation: Rotation | null = null;
  /** Scattered, since a chain of precedences that is assumed link by link takes quadratic time. */
  private readonly order: number[];
  private readonly unbounded: number[];

  constructor(
    private readonly flat: FlatModel,
    private readonly switches: readonly Switch[],
    private readonly posting: Posting,
  ) {
    this.unbounded = flat.variables.flatMap(({ domain, introduced }, x) =>
      domain === null && !introduced ? x : [],
    );
    const random = new Random();
    const ranks = switches.map(() => random.below(2 ** 30));
    this.order = [...switches.keys()].sort((a, b) => ranks[a] - ranks[b]);
  }

  get size(): number {
    return this.switches.length;
  }

  *check(subset: Subset, effort: number): Work<Answer> {
    this.checks++;
    try {
      if (this.unbounded.length > 0) {
        const nearby = yield* this.search(subset, Math.min(effort, NEARBY_EFFORT), true);
        if (nearby.kind !== 'unknown') return nearby;
      }
      return yield* this.search(subset, effort, false);
    } catch (error) {
      if (!(error instanceof ModelError)) throw error;
      // The engine was left in the middle of its work.
      this.board = null;
      return { kind: 'unknown', error: locateError(error, this.flat) as Error };
    }
  }

  *rotate(set: Subset, missing: number, known: ReadonlySet<number>): Work<Subset> {
    if (set.length < MIN_ROTATED || this.board === null) return [];
    const { engine, posted } = this.board;
    const solution = Int32Array.from(posted.variables, (x) => engine.min(x));
    this.rotation ??= new Rotation(this.flat, this.switches, this.posting);
    return yield* this.rotation.from(solution, set, missing, known);
  }

  /** @param staysNear Whether to keep the unbounded variables near zero, lest the search wander off. */
  private *search(subset: Subset, effort: number, staysNear: boolean): Work<Answer> {
    const { engine, posted, search, bs } = (this.board ??= this.post());
    const wanted = new Set(subset);
    const on = this.order.filter((i) => wanted.has(i));
    const off = this.order.filter((i) => !wanted.has(i));
    const atom = (i: number, value: number): Atom => ({ variable: bs[i], relation: '=', value });
    const members = new Map(on.map((i) => [atom(i, 1), i]));
    const bounds = new Set(
      (staysNear ? this.unbounded : []).flatMap((x): Atom[] => [
        { variable: posted.variables[x], relation: '>=', value: -NEARBY },
        { variable: posted.variables[x], relation: '<=', value: NEARBY },
      ]),
    );
    search.assume([...bounds, ...members.keys(), ...off.map((i) => atom(i, 0))]);
    for (const limit = this.spent + effort; this.spent < limit; this.spent += SLICE_BUDGET) {
      const progress = search.advance(SLICE_BUDGET);
      if (progress === 'solution') {
        const solution = writeSolution(this.flat, (x) => engine.min(posted.variables[x]));
        return { kind: 'satisfiable', solution };
      }
      if (progress === 'done') {
        if (search.core.some((assumed) => bounds.has(assumed))) break;
        // A false B only ever takes a constraint away, so no conflict needs one.
        const core = search.core.flatMap((assumed) => members.get(assumed) ?? []);
        return { kind: 'unsatisfiable', core: core.sort((a, b) => a - b) };
      }
      yield;
    }
    return { kind: 'unknown' };
  }

  private post(): Board {
    const { settings, extraGlobals } = this.posting;
    const engine = new Engine(ENGINE_OPTIONS.fast);
    const posted = postModel(this.flat, engine, settings, extraGlobals);
    const bs = this.switches.map(({ b }) =>
      isReference(b) ? posted.variables[b.variable] : engine.constant(Number(b)),
    );
    const phases = posted.branching.map((phase): Phase =>
      phase.variables.length > MAX_RANKED && phase.variableChoice === 'dom_w_deg'
        ? { ...phase, variableChoice: 'input_order' }
        : phase,
    );
    return { engine, posted, bs, search: new AssumingSearch(engine, phases) };
  }
}

interface Board {
  readonly engine: Engine;
  readonly posted: PostedModel;
  readonly search: AssumingSearch;
  readonly bs: readonly Var[];
}
