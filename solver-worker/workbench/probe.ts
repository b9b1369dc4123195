import type { CodeListener } from '../engine/observer.ts';

/** What the code's `Probe` is called in it. */
export const PROBE = '$reifyProbe';

const MOST_TURNS_WHILE_DEFINING = 1_000_000_000;

/** What `instrument` makes the code report to. */
export class Probe {
  mostTurns = MOST_TURNS_WHILE_DEFINING;
  /** The line of a loop that was given up. It stands even if the code catches what is thrown. */
  endlessAt: number | null = null;
  returnedAt = 0;
  /** That of the engine for which the code runs. */
  listener: CodeListener | null = null;

  giveUp(line: number): never {
    this.endlessAt ??= line;
    throw new Error('This loop does not end.');
  }

  returns<T>(line: number, value: T): T {
    this.returnedAt = line;
    return value;
  }
}

/** The expression by which the code says that it has reached a line. */
export function reachOf(line: number): string {
  return `${PROBE}.listener?.reached(${line})`;
}

/** Where an instrumented function begins: the first line that it says it has reached. */
export function firstLineOf(instrumented: unknown): number | null {
  return Number(/\.listener\?\.reached\((\d+)\)/.exec(String(instrumented))?.[1]) || null;
}
