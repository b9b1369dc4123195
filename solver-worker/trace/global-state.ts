import type { Global } from '../constraints/definition.ts';
import type { Var } from '../engine/domains.ts';
import type { CheckEvent, CheckName, FireEvent, PostEvent, Role, VerdictEvent } from './events.ts';
import type { CheckState, GlobalState } from './frame.ts';
import type { Replay } from './replay.ts';
import type { Trace } from './trace.ts';

/** A posted global, as far as its frames need it. */
export interface TracedGlobal {
  readonly constraint: number;
  readonly b: Var;
  readonly global: Global;
  /** The roles of the propagators that were built for it. */
  readonly roles: ReadonlySet<Role>;
}

const IDLE = { evidence: null, step: null, watches: [], fired: null } as const;

/** Differs between two steps whenever the global's state does. */
export function stateKey(replay: Replay, { constraint, b }: TracedGlobal): string {
  return [
    replay.lastPruning(b),
    replay.latest('verdict', 'entailment', constraint),
    replay.latest('post', 'switch', constraint),
    replay.latest('fire', 'entailment', constraint),
    replay.latest('fire', 'disentailment', constraint),
    replay.latest('watch', 'posting', constraint),
    replay.latest('watch', 'negation', constraint),
    replay.count(constraint, 'checks'),
    replay.count(constraint, 'checksSaved'),
  ].join();
}

export function globalState(
  trace: Trace,
  replay: Replay,
  traced: TracedGlobal,
): Omit<GlobalState, 'picture'> {
  const { constraint, roles } = traced;
  const verdictAt = replay.latest('verdict', 'entailment', constraint);
  const postAt = replay.latest('post', 'switch', constraint);
  const verdict = verdictAt === 0 ? null : (trace.event(verdictAt) as VerdictEvent);
  const post = postAt === 0 ? null : (trace.event(postAt) as PostEvent);

  const checkState = (name: CheckName): CheckState => {
    if (!roles.has(name)) return { ...IDLE, status: 'absent' };
    if (verdict?.check === name) {
      return { ...IDLE, status: 'yes', evidence: verdict.witness, step: verdictAt };
    }
    if (verdict || (post && post.stillChecking !== name)) return { ...IDLE, status: 'stopped' };
    return runningCheck(trace, replay, constraint, name);
  };

  const postedRole = post?.posted === 'constraint' ? 'posting' : 'negation';
  const watchedAt = post ? replay.latest('watch', postedRole, constraint) : 0;
  let branch: GlobalState['branch'] = post ? `posted-${post.posted}` : 'checking';
  if (verdict) branch = verdict.check === 'entailment' ? 'entailed' : 'disentailed';
  return {
    ...stateOfB(trace, replay, traced),
    branch,
    entailment: checkState('entailment'),
    disentailment: checkState('disentailment'),
    postedWatches: watchedAt === 0 ? [] : trace.watchesOf(watchedAt),
    checksRun: replay.count(constraint, 'checks'),
    checksSaved: replay.count(constraint, 'checksSaved'),
  };
}

function runningCheck(
  trace: Trace,
  replay: Replay,
  constraint: number,
  name: CheckName,
): CheckState {
  const step = replay.latest('check', name, constraint);
  if (step === 0) return { ...IDLE, status: 'pending' };
  const { witness, watches } = trace.event(step) as CheckEvent;
  const firedAt = replay.latest('fire', name, constraint);
  const fired = firedAt > step ? (trace.event(firedAt) as FireEvent).literal : null;
  return { status: fired ? 'woken' : 'not-yet', evidence: witness, step, watches, fired };
}

function stateOfB(
  trace: Trace,
  replay: Replay,
  { constraint, b }: TracedGlobal,
): Pick<GlobalState, 'b' | 'decidedBy' | 'decidedAt'> {
  const step = replay.lastPruning(b);
  const [[min, max]] = trace.domainAfter(b, step);
  if (min !== max) return { b: null, decidedBy: null, decidedAt: null };
  if (step === 0) return { b: min === 1, decidedBy: 'compiler', decidedAt: null };
  return { b: min === 1, decidedBy: deciderOf(trace, step, constraint), decidedAt: step };
}

/** What fixed the B of `constraint`, given the pruning that did. */
function deciderOf(trace: Trace, pruning: number, constraint: number): CheckName | 'outside' {
  const role = trace.steps.role(pruning);
  const isCheck = role === 'entailment' || role === 'disentailment';
  return isCheck && trace.steps.constraint(pruning) === constraint ? role : 'outside';
}
