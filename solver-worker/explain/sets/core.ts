import type { Oracle, Subset, Work } from './oracle.ts';

/** The first round's effort for one check, and how much more each later round gets. */
export const FIRST_EFFORT = 200_000;
const GROWTH = 4;

/** An unsatisfiable set on its way to being minimal. It is unsatisfiable at every pause. */
export class Core {
  /** Why some member could not be decided, if that is so. */
  error: Error | null = null;

  /** The members without which the rest can hold. That stays true as the set shrinks. */
  private readonly necessary = new Set<number>();
  private readonly undecidable = new Set<number>();

  constructor(
    public members: Subset,
    private effort: number = FIRST_EFFORT,
  ) {}

  get isMinimal(): boolean {
    return this.members.every((member) => this.necessary.has(member));
  }

  /** Whether no more work can shrink it. */
  get isSettled(): boolean {
    return this.open().length === 0;
  }

  /** A hard check waits for a later round, so that it holds up no easy one. */
  *shrink(oracle: Oracle): Work<void> {
    while (!this.isSettled) yield* this.shrinkOnce(oracle);
  }

  /** Tries to do without each member: without more at once while that works, and fewer when not. */
  *shrinkOnce(oracle: Oracle): Work<void> {
    const postponed = new Set<number>();
    let stride = 1;
    for (;;) {
      const dropped = this.open().filter((member) => !postponed.has(member));
      if (dropped.length === 0) break;
      const without = new Set(dropped.slice(-stride));
      const rest = this.members.filter((member) => !without.has(member));
      const answer = yield* oracle.check(rest, this.effort);
      if (answer.kind === 'unsatisfiable') this.members = answer.core;
      stride = answer.kind === 'unsatisfiable' ? 2 * without.size : Math.ceil(without.size / 4);
      if (answer.kind === 'unsatisfiable' || without.size > 1) continue;
      const [member] = without;
      if (answer.kind === 'satisfiable') {
        this.necessary.add(member);
        const others =
          oracle.rotate && (yield* oracle.rotate(this.members, member, this.necessary));
        for (const other of others ?? []) this.necessary.add(other);
      } else if (answer.error === undefined) postponed.add(member);
      else {
        this.error = answer.error;
        this.undecidable.add(member);
      }
    }
    this.effort *= GROWTH;
  }

  private open(): number[] {
    const { necessary, undecidable } = this;
    return this.members.filter((member) => !necessary.has(member) && !undecidable.has(member));
  }
}
