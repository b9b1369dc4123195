import { useEffect, useState } from 'react';
import type {
  ComparisonReport,
  Pair,
  Program,
  Settings,
  SourceFile,
} from '../../../solver-worker/api.ts';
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

/**
 * Compares the workspace's model and moves under two settings, again whenever any of them changes.
 * @param builtIn The library of the right side, in place of the workbench's.
 */
export function useComparison(sides: Pair<Settings>, builtIn: SourceFile | null): ComparisonState {
  const files = useWorkspace((workspace) => workspace.files);
  const moves = useWorkspace((workspace) => workspace.moves);
  const isReady = useRun((run) => run.current);
  const [state, setState] = useState({ ...WAITING, sides, files, moves, builtIn });
  const isAbout =
    state.sides === sides &&
    state.files === files &&
    state.moves === moves &&
    state.builtIn === builtIn;
  const isSettled = isAbout && (state.error !== null || state.report?.isFinished === true);

  useEffect(() => {
    const run = liveRun();
    if (!isReady || isSettled || run === null) return;
    const cancel = new AbortController();
    const show = (news: Partial<ComparisonState>): void => {
      if (!cancel.signal.aborted) setState({ ...WAITING, ...news, sides, files, moves, builtIn });
    };
    compare(run, sides, builtIn, cancel.signal, (report) => show({ report })).catch(
      (error: Error) => {
        if (!(error instanceof ConnectionLost && error.loss === 'closed'))
          show({ error: error.message });
      },
    );
    return () => cancel.abort();
  }, [sides, files, moves, builtIn, isReady, isSettled]);

  return isAbout ? state : WAITING;
}

async function compare(
  run: LiveRun,
  [left, right]: Pair<Settings>,
  builtIn: SourceFile | null,
  signal: AbortSignal,
  show: (report: ComparisonReport) => void,
): Promise<void> {
  const programFor = async (settings: Settings, library?: SourceFile[]): Promise<Program> => {
    if (!library && compileAlike(settings, run.request.settings)) return run.request.program;
    const { program, diagnostics } = await compileForStepping(
      useWorkspace.getState().files,
      settings,
      signal,
      library,
    );
    if (program !== null) return program;
    const message = diagnostics.find(({ severity }) => severity === 'error')?.message;
    const how = library ? 'with builtIn' : `under ${settings.strategy}`;
    throw new Error(`The model does not compile ${how}. ${message}`);
  };
  const leftProgram = await programFor(left);
  const isSame = builtIn === null && compileAlike(left, right);
  const rightProgram = isSame
    ? leftProgram
    : await programFor(right, builtIn ? [builtIn] : undefined);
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
