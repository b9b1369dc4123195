import { useEffect, useState } from 'react';
import type { ComparisonReport, Pair, Program, Settings } from '../../../solver-worker/api.ts';
import { liveRun } from '../../run/actions.ts';
import { compileForStepping } from '../../run/compiler.ts';
import { ConnectionLost } from '../../run/connection.ts';
import type { LiveRun } from '../../run/live-run.ts';
import { useRun } from '../../run/store.ts';
import { compileAlike } from '../../run/workspace-events.ts';
import { useWorkspace } from '../../workspace/store.ts';

export interface ComparisonState {
  readonly report: ComparisonReport | null;
  readonly error: string | null;
}

const WAITING: ComparisonState = { report: null, error: null };

/** Compares the workspace's model and moves under two settings, again whenever any of them changes. */
export function useComparison(sides: Pair<Settings>): ComparisonState {
  const files = useWorkspace((workspace) => workspace.files);
  const moves = useWorkspace((workspace) => workspace.moves);
  const isReady = useRun((run) => run.current);
  const [state, setState] = useState({ ...WAITING, sides, files, moves });
  const isAbout = state.sides === sides && state.files === files && state.moves === moves;
  const isSettled = isAbout && (state.error !== null || state.report?.isFinished === true);

  useEffect(() => {
    const run = liveRun();
    if (!isReady || isSettled || run === null) return;
    const cancel = new AbortController();
    const show = (news: Partial<ComparisonState>): void => {
      if (!cancel.signal.aborted) setState({ ...WAITING, ...news, sides, files, moves });
    };
    compare(run, sides, cancel.signal, (report) => show({ report })).catch((error: Error) => {
      if (!(error instanceof ConnectionLost && error.loss === 'closed'))
        show({ error: error.message });
    });
    return () => cancel.abort();
  }, [sides, files, moves, isReady, isSettled]);

  return isAbout ? state : WAITING;
}

async function compare(
  run: LiveRun,
  [left, right]: Pair<Settings>,
  signal: AbortSignal,
  show: (report: ComparisonReport) => void,
): Promise<void> {
  const programFor = async (settings: Settings): Promise<Program> => {
    if (compileAlike(settings, run.request.settings)) return run.request.program;
    const { program, diagnostics } = await compileForStepping(
      useWorkspace.getState().files,
      settings,
      signal,
    );
    if (program !== null) return program;
    const message = diagnostics.find(({ severity }) => severity === 'error')?.message;
    throw new Error(`The model does not compile under ${settings.strategy}. ${message}`);
  };
  const leftProgram = await programFor(left);
  const rightProgram = compileAlike(left, right) ? leftProgram : await programFor(right);
  signal.throwIfAborted();

  await run.connection.call((solver) =>
    solver.startComparison([
      { program: leftProgram, settings: left },
      { program: rightProgram, settings: right },
    ]),
  );
  while (!signal.aborted) {
    const report = await run.connection.call((solver) => solver.advanceComparison());
    if (report !== null) show(report);
    if (report?.isFinished) return;
  }
}
