import { Execution, type RunSpec } from './execution.ts';
import { TraceEncoder } from './json-lines.ts';

/**
 * The trace as JSON Lines, in pieces and without keeping any, so it has no length limit. A piece
 * is what one propagator run or decision gave, which may be nothing: stop asking at any time.
 *
 * @param maxSolutions It ends with that solution's line.
 */
export function* traceLines(spec: RunSpec, maxSolutions: number): Generator<string, void> {
  const execution = new Execution(spec);
  const encoder = new TraceEncoder(execution.model, (x) => execution.engine.min(x));
  yield encoder.header(spec);

  let piece = '';
  let step = 0;
  execution.listen((event) => {
    if (!('propagator' in event)) piece += encoder.step(++step, event);
  });
  for (let isDone = false; !isDone && (execution.search?.solutions ?? 0) < maxSolutions;) {
    isDone = execution.advance() === 'done';
    yield piece;
    piece = '';
  }
}

/** The same lines, a slice at a time. They end quietly where the run meets an error. */
export class TraceExport {
  /** The number of the first line not yet read. The header is line 0. */
  next = 0;
  private readonly pieces: Generator<string, void>;

  constructor(
    readonly spec: RunSpec,
    private readonly lastStep: number,
  ) {
    this.pieces = traceLines(spec, Infinity);
  }

  /** From line `first`, which is not before `next`. After the last line, `next` is null. */
  read(first: number, deadline: number): { text: string; next: number | null } {
    let text = '';
    do {
      const piece = this.next > this.lastStep ? null : this.nextPiece();
      if (piece === null) return { text, next: null };
      for (const line of piece.match(/[^\n]*\n/g) ?? []) if (this.next++ >= first) text += line;
    } while (performance.now() < deadline);
    return { text, next: Math.max(first, this.next) };
  }

  private nextPiece(): string | null {
    try {
      return this.pieces.next().value ?? null;
    } catch {
      return null;
    }
  }
}
