import type { GlobalState, Recap } from './frame.ts';
import type { TracedGlobal } from './global-state.ts';
import type { Replay } from './replay.ts';
import type { Trace } from './trace.ts';

const CHECKS = ['entailment', 'disentailment'] as const;

/** Null before the first move or decision. */
export function recapOf(
  trace: Trace,
  replay: Replay,
  globals: readonly TracedGlobal[],
  states: readonly GlobalState[],
): Recap | null {
  const since = Math.max(replay.lastMove, replay.lastDecision);
  if (since === 0) return null;

  const [first] = states
    .flatMap(({ decidedAt: at, decidedBy }, global) =>
      at !== null && at > since ? [{ global, at, rank: Number(decidedBy === 'outside') }] : [],
    )
    .sort((a, b) => a.rank - b.rank || a.at - b.at);

  const asleep = states.flatMap((state, global) => {
    const idle = CHECKS.filter((check) => {
      const { status, step, watches } = state[check];
      return status === 'not-yet' && watches.length > 0 && step !== null && step < since;
    });
    const { scope } = globals[global].global;
    const hasChanged = idle.length > 0 && scope.some((x) => replay.lastPruning(x) > since);
    return hasChanged ? idle.map((check) => ({ global, check })) : [];
  });
  return { decided: first ? { global: first.global, step: trace.step(first.at) } : null, asleep };
}
