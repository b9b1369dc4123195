import { loadProgram } from '../session/describe-model.ts';
import { traceLines } from '../session/trace-lines.ts';
import { Invocation } from './invocation.ts';
import { print } from './terminal.ts';
import type { Flags } from './thread.ts';

export async function trace(paths: readonly string[], flags: Flags): Promise<void> {
  const invocation = new Invocation(paths, flags, 'step');
  await invocation.loadWorkbench();
  const program = (await invocation.compile('step'))?.program;
  if (!program) return;
  const run = {
    program,
    settings: invocation.settings,
    moves: [],
    extraGlobals: invocation.workbench?.extraGlobals,
  };
  try {
    const loaded = invocation.withinTimeLimit(() => loadProgram(program));
    if (loaded === undefined) return;
    const limit = invocation.solutionLimit(loaded.flat.solve.goal !== 'satisfy');
    const pieces = traceLines(run, limit);
    for (let isDone = false; !isDone && !invocation.isStopped; await invocation.breathe()) {
      let lines = '';
      try {
        invocation.withinTimeLimit(() => {
          do {
            const { value = '', done = false } = pieces.next();
            lines += value;
            isDone = done;
          } while (!isDone && !invocation.isSliceOver);
        });
      } finally {
        await print(lines);
      }
    }
  } catch (error) {
    await invocation.reportFailure(error, program);
  }
}
