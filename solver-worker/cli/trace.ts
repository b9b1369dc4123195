import { loadProgram } from '../session/describe-model.ts';
import { traceLines } from '../session/trace-lines.ts';
import { Invocation } from './invocation.ts';
import { print } from './terminal.ts';
import type { Flags } from './thread.ts';

export async function trace(paths: readonly string[], flags: Flags): Promise<void> {
  const invocation = new Invocation(paths, flags, 'step');
  const program = (await invocation.compile('step'))?.program;
  if (!program) return;
  const run = { program, settings: invocation.settings, moves: [] };
  try {
    const limit = invocation.solutionLimit(loadProgram(program).flat.solve.goal !== 'satisfy');
    for (const lines of traceLines(run, limit)) {
      await print(lines);
      if (invocation.isSliceOver) await invocation.breathe();
      if (invocation.isStopped) break;
    }
  } catch (error) {
    await invocation.reportFailure(error, program);
  }
}
