import type { CompileDiagnostic, Journey, Opening, OpenRequest } from '../../solver-worker/api.ts';
import { dismissNotice, showNotice } from '../ui/notices.tsx';
import { connect } from './connect.ts';
import { type Connection, ConnectionLost, type Loss } from './connection.ts';
import { type RunExtension, useRunExtension } from './extension.ts';
import { LiveRun, liveRun, setLiveRun } from './live-run.ts';
import { NO_FILTER, useRun } from './store.ts';
import { schedule } from './tasks.ts';

/** A worker still busy with a run that is no longer wanted gets so many milliseconds more. */
export const GRACE = 2000;
/** So many in a row, without getting back to the step on screen, and it is given up. */
const MAX_RESTARTS = 2;

let worker: { connection: Connection; extension: RunExtension | null } | null = null;
let restarts = 0;
/** How long the trace was when this run last lost its worker. */
let lostAt: number | null = null;

/** The worker for the present extension. Calling it early hides the time it takes to start. */
export function currentConnection(): Connection {
  const { extension } = useRunExtension.getState();
  if (worker?.connection.loss !== null || worker.extension !== extension) {
    if (worker?.connection !== liveRun()?.connection) worker?.connection.close();
    worker = { connection: connect(extension), extension };
  }
  return worker.connection;
}

/** Replaces the run on screen, unless the engine refuses the new one. */
export function openRun(
  request: OpenRequest,
  warnings: readonly CompileDiagnostic[],
  start: Journey,
  outdated: AbortSignal,
): void {
  restarts = 0;
  lostAt = null;
  liveRun()?.connection.expectAnswer(GRACE);
  schedule(async (interrupted) => {
    if (outdated.aborted) return;
    const opened = await open(request, warnings);
    if (!(opened instanceof LiveRun)) {
      if (outdated.aborted) return;
      return useRun.setState({ diagnostics: [opened, ...warnings], compiling: false, stale: true });
    }
    dismissNotice('solver');
    opened.withFirstFrame = () => ({
      ...(!outdated.aborted && { compiling: false, stale: false }),
      filter: NO_FILTER,
      focus: null,
    });
    await opened.travel(start, interrupted);
    await opened.lookAhead(interrupted);
    await opened.prepareNextMove(interrupted);
  });
}

async function open(
  request: OpenRequest,
  warnings: readonly CompileDiagnostic[],
): Promise<LiveRun | CompileDiagnostic> {
  const connection = currentConnection();
  try {
    const answer = await connection.call<Opening>((solver) => solver.open(request));
    if ('refusal' in answer) return answer.refusal;
    const run = new LiveRun(connection, request, answer.model);
    run.warnings = warnings;
    if (liveRun()?.connection !== connection) liveRun()?.connection.close();
    setLiveRun(run);
    connection.onLost = (loss) => restart(run, loss);
    return run;
  } catch (error) {
    if (!(error instanceof ConnectionLost)) throw error;
    return { severity: 'error', message: `${describe(error.loss)} while it loaded the model.` };
  }
}

/** Opens the same run in a new worker. If the loss is bound to recur, the trace stops short of it. */
function restart(lost: LiveRun, loss: Loss): void {
  schedule(async (interrupted) => {
    if (liveRun() !== lost) return;
    const wouldRecur = loss === 'stuck' || lostAt === lost.length;
    lostAt = lost.length;
    const request = wouldRecur ? { ...lost.request, stepLimit: lost.length } : lost.request;
    const opened = restarts++ < MAX_RESTARTS ? await open(request, lost.warnings) : null;
    if (!(opened instanceof LiveRun)) {
      const text = `${describe(loss)} and could not be restarted. Your model is intact: edit it to try again.`;
      useRun.setState({ stale: true });
      return showNotice({ topic: 'solver', tone: 'error', text });
    }
    const cut = wouldRecur ? ` The run now ends at step ${lost.length}, before that happened.` : '';
    const text = `${describe(loss)} and was restarted. Nothing is lost.${cut}`;
    showNotice({ topic: 'solver', tone: 'warning', text });
    opened.withFirstFrame = lost.withFirstFrame;
    await opened.travel({ kind: 'jump', step: lost.step }, interrupted);
    restarts = 0;
  });
}

function describe(loss: Loss): string {
  return loss === 'stuck'
    ? 'The solver stopped answering, perhaps in an endless loop,'
    : 'The solver crashed, perhaps out of memory,';
}
