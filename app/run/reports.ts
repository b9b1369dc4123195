import {
  MAX_TRACE_MEGABYTES,
  MAX_TRACE_STEPS,
  type Move,
  type OpenRequest,
  type Status,
  type UnfitMove,
} from '../../solver-worker/api.ts';
import { count, listOf } from '../narration/wording.ts';
import { dismissNotice, type Notice, showNotice } from '../workspace/notices.ts';
import { setMoves } from '../workspace/store.ts';

const PROBLEMS: Record<UnfitMove['problem'], string> = {
  'unknown-variable': 'no such variable',
  'outside-domain': 'not in its domain',
  'after-failure': 'the run fails before it',
};

/** By topic, so that a notice that the user dismissed does not come back at every step. */
const reported = new Map<string, string | undefined>();

/** Tells the user of moves that were passed over, and of why the trace ends at this step. */
export function reportStatus(status: Status, request: OpenRequest, step: number): void {
  report('moves', unfitMovesNotice(status.unfitMoves, request.moves));
  report('trace-end', step === status.trace.length ? endNotice(status, request) : null);
}

function report(topic: string, notice: Omit<Notice, 'topic'> | null): void {
  if (reported.get(topic) === notice?.text) return;
  reported.set(topic, notice?.text);
  if (notice === null) dismissNotice(topic);
  else showNotice({ ...notice, topic });
}

function unfitMovesNotice(
  unfit: readonly UnfitMove[],
  moves: readonly Move[],
): Omit<Notice, 'topic'> | null {
  if (unfit.length === 0) return null;
  const described = unfit.map(({ index, problem }) => {
    const { variable, relation, value } = moves[index];
    return `${variable} ${relation} ${value} (${PROBLEMS[problem]})`;
  });
  const fitting = moves.filter((_, i) => unfit.every(({ index }) => index !== i));
  return {
    tone: 'warning',
    text: `${count(unfit.length, 'move')} of yours cannot be made here: ${listOf(described)}.`,
    action: { label: unfit.length > 1 ? 'Drop them' : 'Drop it', run: () => setMoves(fitting) },
  };
}

function endNotice(
  { trace, diagnostic }: Status,
  { stepLimit }: OpenRequest,
): Omit<Notice, 'topic'> | null {
  if (trace.end === 'error')
    return { tone: 'error', text: `The run ends here. ${diagnostic?.message}` };
  if (trace.end !== 'limit' || stepLimit !== undefined) return null;
  const limits = `${count(MAX_TRACE_STEPS, 'step')} or ${MAX_TRACE_MEGABYTES} MB`;
  return {
    tone: 'warning',
    text: `The run is not over, but its trace has reached the limit of ${limits}. "reify solve" on the command line has no such limit.`,
  };
}
