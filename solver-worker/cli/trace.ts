import { traceLines } from '../session/trace-lines.ts';
import { Invocation } from './invocation.ts';
import { print } from './terminal.ts';
import type { Flags } from './thread.ts';

const OPTIMISES = /^solve\b.*\b(minimize|maximize)\b/m;

export async function trace(paths: readonly string[], flags: Flags): Promise<void> {
  const invocation = new Invocation(paths, flags);
  const program = (await invocation.compile('step'))?.program;
  if (!program) return;
  const run = { program, settings: invocation.settings, moves: [] };
  const limit = invocation.solutionLimit(OPTIMISES.test(program.flatZinc));
  try {
    for (const lines of traceLines(run, limit)) {
      await print(lines);
      if (invocation.isSliceOver) await invocation.breathe();
      if (invocation.isStopped) break;
    }
  } catch (error) {
    await invocation.reportFailure(error, program);
  }
}
