import { grown } from './arrays.ts';
import type { Var } from './domains.ts';
import { IntLists } from './int-lists.ts';
import type { Observer } from './observer.ts';

/** Domain events, as bits. Fixing a variable also raises the event of each bound that moved. */
export const ON_FIX = 1;
export const ON_MIN = 2;
export const ON_MAX = 4;
export const ON_HOLE = 8;
export const ON_BOUNDS = ON_MIN | ON_MAX;
export const ON_CHANGE = ON_BOUNDS | ON_HOLE;

/** Queue priorities by cost: the cheapest runs first, and checks wait for all the rest. */
export const CONSTANT_TIME = 0;
export const LINEAR_TIME = 1;
export const SUPERLINEAR_TIME = 2;
export const CHECK_TIME = 3;
export type Priority = 0 | 1 | 2 | 3;

export const NO_PROPAGATOR = -1;

/** A propagator can be woken only while its state is 0. */
const QUEUED = 1;
const INACTIVE = 2;
const RUNNING = 4;
const DEFERRED = 8;

const EVENT_BITS = 4;

/** A change walks the shortest of a variable's three lists that holds everyone it may concern. */
const EVERYONE = 0;
const WANTING_CHANGES = 1;
const WANTING_HOLES = 2;
const LISTS = 3;

/** Decides which propagator runs next: subscriptions, activity, and a FIFO queue per priority. */
export class Scheduler {
  observer: Observer | null = null;

  private count = 0;
  private states = new Uint8Array(64);
  private priorities = new Uint8Array(64);
  /** Each entry is a subscriber's id, above the bits of the events that it wants. */
  private readonly subscribers = new IntLists();
  private readonly deferred = new Map<number, [x: Var, events: number][]>();

  private links = new Int32Array(64);
  private readonly heads = new Int32Array(CHECK_TIME + 1).fill(NO_PROPAGATOR);
  private readonly tails = new Int32Array(CHECK_TIME + 1);

  /** The propagators whose activity was flipped. */
  private flips = new Int32Array(256);
  private flipTop = 0;
  private readonly marks: number[] = [];

  addVariable(): void {
    this.subscribers.addLists(LISTS);
  }

  /** A new propagator is inactive. */
  addPropagator(priority: Priority): number {
    const id = this.count++;
    if (id === this.states.length) {
      this.states = grown(this.states, 0);
      this.priorities = grown(this.priorities, 0);
      this.links = grown(this.links, 0);
    }
    this.states[id] = INACTIVE;
    this.priorities[id] = priority;
    return id;
  }

  /** Holds a propagator's subscriptions back until it is first activated, which may be never. */
  deferSubscriptions(id: number): void {
    this.deferred.set(id, []);
    this.states[id] |= DEFERRED;
  }

  subscribe(id: number, x: Var, events: number): void {
    if ((this.states[id] & DEFERRED) !== 0) return void this.deferred.get(id)?.push([x, events]);
    const entry = (id << EVENT_BITS) | events;
    this.subscribers.push(LISTS * x + EVERYONE, entry);
    if ((events & ON_CHANGE) !== 0) this.subscribers.push(LISTS * x + WANTING_CHANGES, entry);
    if ((events & ON_HOLE) !== 0) this.subscribers.push(LISTS * x + WANTING_HOLES, entry);
  }

  unsubscribe(id: number, x: Var): void {
    for (let list = LISTS * x; list < LISTS * (x + 1); list++)
      this.subscribers.removeIf(list, (entry) => entry >> EVENT_BITS === id);
  }

  isActive(id: number): boolean {
    return (this.states[id] & INACTIVE) === 0;
  }

  activate(id: number): void {
    if ((this.states[id] & DEFERRED) !== 0) this.subscribeDeferred(id);
    if (!this.isActive(id)) this.flip(id);
    this.wake(id);
  }

  deactivate(id: number): void {
    if (this.isActive(id)) this.flip(id);
  }

  wake(id: number): void {
    if (this.states[id] === 0) this.enqueue(id);
  }

  wakeSubscribers(x: Var, events: number): void {
    const list = events === ON_HOLE ? WANTING_HOLES : events & ON_FIX ? EVERYONE : WANTING_CHANGES;
    const { states, subscribers } = this;
    const { items } = subscribers;
    const end = subscribers.end(LISTS * x + list);
    for (let at = subscribers.start(LISTS * x + list); at < end; at++) {
      const entry = items[at];
      if ((entry & events) !== 0 && states[entry >> EVENT_BITS] === 0) {
        this.enqueue(entry >> EVENT_BITS);
      }
    }
  }

  /** The next propagator in the queue. It may have been deactivated while it waited. */
  dequeue(): number {
    const { heads } = this;
    for (let priority = 0; priority <= CHECK_TIME; priority++) {
      const id = heads[priority];
      if (id === NO_PROPAGATOR) continue;
      heads[priority] = this.links[id];
      this.states[id] &= ~QUEUED;
      return id;
    }
    return NO_PROPAGATOR;
  }

  /** Keeps an idempotent propagator from waking itself, until `release`. */
  hold(id: number): void {
    this.states[id] |= RUNNING;
  }

  release(id: number): void {
    this.states[id] &= ~RUNNING;
  }

  /** The propagators that wait, the next first. */
  queued(): number[] {
    const waiting: number[] = [];
    for (const head of this.heads) {
      for (let id = head; id !== NO_PROPAGATOR; id = this.links[id]) waiting.push(id);
    }
    return waiting;
  }

  /** Queues these, in their order, before all others that wait. */
  putFirst(ids: readonly number[]): void {
    const waiting = this.queued();
    this.clearQueue();
    for (const id of waiting) if (!this.isActive(id)) this.observer?.dropped(id);
    for (const id of ids.concat(waiting)) this.wake(id);
  }

  isIdle(): boolean {
    return this.heads.every((head) => head === NO_PROPAGATOR);
  }

  clearQueue(): void {
    while (this.dequeue() !== NO_PROPAGATOR);
  }

  pushLevel(): void {
    this.marks.push(this.flipTop);
  }

  popLevel(): void {
    const mark = this.marks.pop() as number;
    while (this.flipTop > mark) this.states[this.flips[--this.flipTop]] ^= INACTIVE;
  }

  private subscribeDeferred(id: number): void {
    this.states[id] &= ~DEFERRED;
    for (const [x, events] of this.deferred.get(id) ?? []) this.subscribe(id, x, events);
    this.deferred.delete(id);
  }

  private flip(id: number): void {
    this.states[id] ^= INACTIVE;
    if (this.marks.length === 0) return;
    if (this.flipTop === this.flips.length) this.flips = grown(this.flips, 0);
    this.flips[this.flipTop++] = id;
  }

  private enqueue(id: number): void {
    const { heads, tails, links } = this;
    const priority = this.priorities[id];
    this.states[id] = QUEUED;
    links[id] = NO_PROPAGATOR;
    if (heads[priority] === NO_PROPAGATOR) heads[priority] = tails[priority] = id;
    else if (priority === CHECK_TIME && id < tails[priority]) this.insertCheck(id);
    else tails[priority] = links[tails[priority]] = id;
    this.observer?.enqueued(id);
  }

  /**
   * Checks run in the order of their ids and not of their waking. Verdicts then come in the same
   * order with and without watches, so even a failure-driven search builds the same tree.
   */
  private insertCheck(id: number): void {
    const { heads, links } = this;
    let before = heads[CHECK_TIME];
    if (id < before) {
      links[id] = before;
      heads[CHECK_TIME] = id;
      return;
    }
    while (links[before] < id) before = links[before];
    links[id] = links[before];
    links[before] = id;
  }
}
