import { TraceEncoder } from './json-lines.ts';
import { Execution, type RunSpec } from './execution.ts';

/**
 * The trace as JSON Lines, in pieces and without keeping any, so it has no length limit. A piece
 * is what one propagator run or decision gave, which may be nothing: stop asking at any time.
 *
 * @param maxSolutions It ends with that solution's line.
 */
export function* traceLines(spec: RunSpec, maxSolutions: number): Generator<string, void> {
  const execution = new Execution(spec);
  const encoder = new TraceEncoder(execution.model);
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
