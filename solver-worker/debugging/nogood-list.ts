import { excludedBy, isSameAtom } from '../engine/atoms.ts';
import { intersectRanges, rangesSize } from '../engine/ranges.ts';
import type { Atom, ForgetEvent, LearnEvent, RewatchEvent } from '../trace/events.ts';
import type { Trace } from '../trace/trace.ts';
import { nogoodAt } from './why.ts';

export type NogoodOrder = 'newest' | 'busiest';

/** A nogood as it stands at some step. */
export interface NogoodRow {
  readonly number: number;
  readonly atoms: readonly Atom[];
  /** For each atom, whether it is true or false. Null while it is open. */
  readonly truths: readonly (boolean | null)[];
  /** Indices into `atoms`. Each keeps its position as it moves. */
  readonly watches: readonly number[];
  readonly prunings: number;
  readonly failures: number;
  readonly isForgotten: boolean;
}

export interface NogoodRows {
  /** How many had been learnt before the window, and how many in it. */
  readonly earlier: number;
  readonly total: number;
  /** The first in the order asked for, and then the one that the step is about. */
  readonly rows: readonly NogoodRow[];
  readonly acting: number | null;
}

/** The steps in the life of a nogood. */
interface Life {
  readonly number: number;
  readonly learnt: number;
  readonly rewatch: number[];
  readonly prune: number[];
  readonly fail: number[];
  forgotten: number;
}

const lists = new WeakMap<Trace, NogoodList>();

export function nogoodListOf(trace: Trace): NogoodList {
  const list = lists.get(trace) ?? new NogoodList(trace);
  lists.set(trace, list);
  return list;
}

/** The nogoods that were learnt within a trace's window, indexed as far as they are asked for. */
export class NogoodList {
  private readonly lives = new Map<number, Life>();
  private scanned: number;

  constructor(private readonly trace: Trace) {
    this.scanned = trace.first;
  }

  at(step: number, order: NogoodOrder, count: number): NogoodRows | null {
    if (!this.trace.isInWindow(step)) return null;
    while (this.scanned < step) this.note(++this.scanned);
    const lives = [...this.lives.values()].filter(({ learnt }) => learnt <= step).reverse();
    if (order === 'busiest') lives.sort((a, b) => upTo(step, b.prune) - upTo(step, a.prune));
    const acting = nogoodAt(this.trace, step);
    const listed = lives.filter(({ number }, i) => i < count || number === acting);
    const rows = listed.map((life) => this.rowOf(life, step));
    return { earlier: this.trace.earlierNogoods, total: lives.length, rows, acting };
  }

  private note(step: number): void {
    const { trace, lives } = this;
    const type = trace.steps.type(step);
    const number = nogoodAt(trace, step) ?? 0;
    if (type === 'learn')
      lives.set(number, {
        number,
        learnt: step,
        rewatch: [],
        prune: [],
        fail: [],
        forgotten: Infinity,
      });
    else if (type === 'rewatch' || type === 'prune' || type === 'fail')
      lives.get(number)?.[type].push(step);
    else if (type === 'forget') {
      for (const gone of (trace.event(step) as ForgetEvent).numbers ?? lives.keys()) {
        const life = lives.get(gone);
        if (life?.forgotten === Infinity) life.forgotten = step;
      }
    }
  }

  private rowOf(life: Life, step: number): NogoodRow {
    const { trace } = this;
    const { nogood: atoms } = trace.event(life.learnt) as LearnEvent;
    const isForgotten = life.forgotten <= step;
    const watches = atoms.length < 2 || isForgotten ? [] : [0, 1];
    for (const move of life.rewatch.slice(0, isForgotten ? 0 : upTo(step, life.rewatch))) {
      const { from, to } = trace.event(move) as RewatchEvent;
      watches[isSameAtom(atoms[watches[0]], from) ? 0 : 1] = atoms.findIndex((atom) =>
        isSameAtom(atom, to),
      );
    }
    const domainOf = trace.domainsOf(trace.stateAt(step));
    const truths = atoms.map((atom) => {
      const domain = domainOf(atom.variable);
      const against = rangesSize(intersectRanges(domain, excludedBy(atom)));
      return against === 0 || (against < rangesSize(domain) && null);
    });
    const [prunings, failures] = [upTo(step, life.prune), upTo(step, life.fail)];
    return { number: life.number, atoms, truths, watches, prunings, failures, isForgotten };
  }
}

/** How many of some steps, in their order, lie at or before one. */
function upTo(step: number, steps: readonly number[]): number {
  return steps.findLastIndex((at) => at <= step) + 1;
}
