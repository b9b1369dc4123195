import { grown } from './arrays.ts';
import type { Domains, Var } from './domains.ts';

/**
 * Something still possible: `variable` can be equal to, at most or at least `value`, is `unfixed`,
 * or is `unchanged`. A watch fires when that stops being so. The last two ignore `value`.
 */
export interface Literal {
  readonly variable: Var;
  readonly kind: '=' | '<=' | '>=' | 'unfixed' | 'unchanged';
  readonly value: number;
}

const KINDS: readonly Literal['kind'][] = ['=', '<=', '>=', 'unfixed', 'unchanged'];
const CAN_EQUAL = 0;
const CAN_BE_AT_MOST = 1;
const CAN_BE_AT_LEAST = 2;
const UNFIXED = 3;
const UNCHANGED = 4;

/** Whether a literal on `x` outlives the change that `x` has just had. */
export function survivesChange(domains: Domains, x: Var, kind: number, value: number): boolean {
  switch (kind) {
    case CAN_EQUAL:
      return domains.contains(x, value);
    case CAN_BE_AT_MOST:
      return domains.min(x) <= value;
    case CAN_BE_AT_LEAST:
      return domains.max(x) >= value;
    case UNFIXED:
      return !domains.isFixed(x);
    default:
      return false;
  }
}

/** Whether a literal can be lost only by a change that reaches its value. */
export function hingesOnValue(kind: number): boolean {
  return kind < UNFIXED;
}

export function describeLiteral(variable: Var, kind: number, value: number): Literal {
  return { variable, kind: KINDS[kind], value };
}

/** A reusable list of literals to watch. Each must be possible when it is added. */
export class Literals {
  count = 0;
  /** Triples of a variable, a kind and a value. */
  entries = new Int32Array(24);

  /** Given the domains, it leaves out the literals on constants, which can never fire. */
  constructor(private readonly domains: Domains | null = null) {}

  canEqual(x: Var, value: number): void {
    this.add(x, CAN_EQUAL, value);
  }

  canBeAtMost(x: Var, value: number): void {
    this.add(x, CAN_BE_AT_MOST, value);
  }

  canBeAtLeast(x: Var, value: number): void {
    this.add(x, CAN_BE_AT_LEAST, value);
  }

  /** Keeps `value` between the bounds: by the value itself, or by both bounds if it is a hole. */
  canSpan(domains: Domains, x: Var, value: number): void {
    if (domains.contains(x, value)) return this.canEqual(x, value);
    this.canBeAtMost(x, value);
    this.canBeAtLeast(x, value);
  }

  unfixed(x: Var): void {
    this.add(x, UNFIXED, 0);
  }

  /** Fires on any change: the last resort, for a test that has no smaller witness. */
  unchanged(x: Var): void {
    this.add(x, UNCHANGED, 0);
  }

  clear(): void {
    this.count = 0;
  }

  describe(): Literal[] {
    const { entries } = this;
    return Array.from({ length: this.count }, (_, i) =>
      describeLiteral(entries[3 * i], entries[3 * i + 1], entries[3 * i + 2]),
    );
  }

  private add(x: Var, kind: number, value: number): void {
    if (this.domains !== null && this.domains.isConstant(x)) return;
    const at = 3 * this.count++;
    if (at === this.entries.length) this.entries = grown(this.entries, 0);
    this.entries[at] = x;
    this.entries[at + 1] = kind;
    this.entries[at + 2] = value;
  }
}
