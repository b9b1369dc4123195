import { type Compilation, type Journey, readableFlatZinc } from '../../solver-worker/api.ts';
import { dismissNotice, showNotice } from '../ui/notices.tsx';
import { followShownStep, useWorkspace, type Workspace } from '../workspace/store.ts';
import { compileAlike, compileForStepping } from './compiler.ts';
import { useRunExtension } from './extension.ts';
import { replayMoves } from './moves.ts';
import { currentConnection, openRun } from './open-run.ts';
import { useRun } from './store.ts';
import { interrupt, reportFailure } from './tasks.ts';

/** How long typing must pause before a compile starts, in milliseconds. */
const DEBOUNCE = 200;

let compiling = new AbortController();
/** That of the workspace as it is now; null while one is awaited. */
let compilation: Compilation | null = null;
/** The step at which the document asked to be opened, until it has been. */
let requestedStep: number | null = null;

/** Runs the workspace's model, and again whenever it changes. */
export function startRun(): void {
  requestedStep = useWorkspace.getState().step;
  let shownOpening = -1;
  useRun.subscribe((now, before) => {
    if (now.current && !before.current) shownOpening = useWorkspace.getState().opened;
  });
  followShownStep(() =>
    shownOpening === useWorkspace.getState().opened
      ? (useRun.getState().frame?.step ?? null)
      : null,
  );
  currentConnection();
  recompile();
  useWorkspace.subscribe(follow);
  useRunExtension.subscribe((now, before) => {
    if (now.ready !== before.ready) recompile();
  });
}

/** Makes the next run open at that step, as a link does. */
export function requestStep(step: number): void {
  requestedStep = step;
}

function follow(now: Workspace, before: Workspace): void {
  if (now.opened !== before.opened) {
    requestedStep = now.step;
    interrupt();
    recompile();
  } else if (now.files !== before.files) {
    requestedStep = null;
    recompile(DEBOUNCE);
  } else if (!compileAlike(now.settings, before.settings)) {
    recompile();
  } else if (now.settings !== before.settings) {
    useRun.setState({ current: false });
    run();
  } else if (now.moves !== before.moves) {
    useRun.setState({ current: false });
    replayMoves(now.moves, before.moves);
  }
}

export function recompile(delay: number = 0): void {
  compiling.abort();
  const { signal } = (compiling = new AbortController());
  compilation = null;
  dismissNotice('compile');
  if (!useRun.getState().compiling) useRun.setState({ compiling: true, current: false });
  setTimeout(async () => {
    if (signal.aborted) return;
    try {
      const { files, settings } = useWorkspace.getState();
      const result = await compileForStepping(files, settings, signal);
      if (signal.aborted) return;
      compilation = result;
      run();
    } catch (error) {
      if (signal.aborted) return;
      useRun.setState({ compiling: false, stale: true });
      reportFailure(error);
    }
  }, delay);
}

/** Gives up the compile under way, if any. What is on screen is then stale. */
export function cancelCompile(): void {
  if (!useRun.getState().compiling) return;
  compiling.abort();
  compilation = null;
  useRun.setState({ compiling: false, stale: true, diagnostics: [] });
  const action = { label: 'Compile again', run: () => recompile() };
  showNotice({ topic: 'compile', tone: 'info', text: 'Compiling was stopped.', action });
}

function run(): void {
  if (compilation === null) return;
  const { program, diagnostics } = compilation;
  if (program === null) return useRun.setState({ diagnostics, compiling: false, stale: true });
  const { settings, moves } = useWorkspace.getState();
  const start: Journey =
    requestedStep === null && moves.length > 0
      ? { kind: 'resume' }
      : { kind: 'jump', step: requestedStep ?? 0 };
  requestedStep = null;
  useRun.setState({ flatZinc: readableFlatZinc(program), compiling: true });
  openRun({ program, settings, moves }, diagnostics, start, compiling.signal);
}
