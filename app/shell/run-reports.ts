import {
  MAX_TRACE_MEGABYTES,
  MAX_TRACE_STEPS,
  type PlaceMatch,
  type UnfitMove,
} from '../../solver-worker/api.ts';
import { count, listOf } from '../narration/wording.ts';
import { placeToKeep, type RunState, useRun } from '../run/store.ts';
import { dismissNotice, type PageNotice, showNotice } from '../ui/notices.tsx';
import { followShownPlace, setMoves, useWorkspace } from '../workspace/store.ts';

const PROBLEMS: Record<UnfitMove['problem'], string> = {
  'unknown-variable': 'no such variable',
  'outside-domain': 'not in its domain',
  'after-failure': 'the run fails before it',
};

const MISSES: Record<Exclude<PlaceMatch, 'exact'>, string> = {
  'other-path': 'It opened at the same event, which it reaches by other decisions.',
  'other-cause':
    'It opened at the nearest place: the step where the same values go in another way.',
  'no-event': 'That event does not occur, so it opened at the nearest place before.',
  'no-node': 'The search goes another way, so it opened at the nearest place before.',
  renumbered:
    'One of its constraints has become native, so it opened at the nearest place before: after the same moves, if there were any.',
};

type Report = Omit<PageNotice, 'topic'> | null;

/**
 * Tells the workspace of the place on screen, and the user of a place that was not found, of moves
 * that were passed over, and of why the trace ends at this step.
 */
export function startRunReports(): void {
  followShownPlace(() => placeToKeep(useRun.getState(), useWorkspace.getState().moves));
  report('place', placeNotice);
  report('moves', unfitMovesNotice);
  report('trace-end', endNotice);
}

/** Only a change is shown, so that a notice that the user dismissed does not come back at every step. */
function report(topic: string, noticeOf: (run: RunState) => Report): void {
  let reported: string | undefined;
  useRun.subscribe((run) => {
    const notice = noticeOf(run);
    if (reported === notice?.text) return;
    reported = notice?.text;
    if (notice === null) dismissNotice(topic);
    else showNotice({ ...notice, topic });
  });
}

function placeNotice({ current, placeMatch }: RunState): Report {
  if (!current || placeMatch === null || placeMatch === 'exact') return null;
  const text = `This run takes other steps than when this place was saved. ${MISSES[placeMatch]}`;
  return { tone: 'info', text };
}

function unfitMovesNotice({ unfitMoves: unfit, moves }: RunState): Report {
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

function endNotice({ frame, trace, failure, stepLimit }: RunState): Report {
  if (frame?.step !== trace.length) return null;
  if (trace.end === 'error')
    return { tone: 'error', text: `The run ends here. ${failure?.message}` };
  if (trace.end !== 'limit' || stepLimit !== null) return null;
  const limits = `${count(MAX_TRACE_STEPS, 'step')} or ${MAX_TRACE_MEGABYTES} MB`;
  return {
    tone: 'warning',
    text: `The run is not over, but this one branch of it has filled the trace's window of ${limits}. Solve has no such limit.`,
  };
}
