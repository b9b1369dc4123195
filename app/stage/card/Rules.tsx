import type { ReactNode } from 'react';
import type { CheckName, CheckState, GlobalView } from '../../../solver-worker/api.ts';
import { useFeaturedState } from '../../common/chosen-global.ts';
import { askWhy } from '../../common/debugger-store.ts';
import { phraseOf } from '../../narration/phrase.ts';
import type { Wording } from '../../narration/wording.ts';
import { makeMove } from '../../run/actions.ts';
import { useFrame } from '../../run/store.ts';
import { Badge } from '../../ui/Badge.tsx';
import { Button } from '../../ui/Button.tsx';
import { Term } from '../../ui/Term.tsx';
import { WATCH_TAGS } from '../domains/watch-marks.ts';

export interface CardProps {
  readonly say: Wording;
  readonly global: GlobalView;
}

/** The Boolean's own name if the user gave it one, else plain "B". */
export function bName({ b }: Pick<GlobalView, 'b'>, { model }: Wording): string {
  const { origin, label } = model.variables[b];
  return origin === 'declared' ? label : 'B';
}

const LONGEST_REPEATED = 6;

/** The name if it is short enough to repeat all over the card. The card's title has it in any case. */
export function shortBName(global: Pick<GlobalView, 'b'>, say: Wording): string | null {
  const name = bName(global, say);
  return name.length <= LONGEST_REPEATED ? name : null;
}

const CHECKS = {
  entailment: { term: 'entailed', question: 'Entailed?', truth: 'true' },
  disentailment: { term: 'disentailed', question: 'Disentailed?', truth: 'false' },
} as const;

const WITHOUT_EVIDENCE: Partial<Record<CheckState['status'], string>> = {
  absent: 'never checked here',
  pending: 'not checked yet',
  stopped: 'no longer checked',
};

/** If c is entailed then B is true; if c is disentailed then B is false. */
export function CheckRule({
  check,
  say,
  global,
}: CardProps & { readonly check: CheckName }): ReactNode {
  const { term, question, truth } = CHECKS[check];
  const { status, evidence, step, watches, fired } = useFeaturedState((state) => state[check]);
  const isNow = useFeaturedState((state, now) => state[check].step === now);
  const hasSlept = useFrame(({ recap }) =>
    recap?.asleep.some((one) => one.check === check && say.model.globals[one.global] === global),
  );
  const isHalfUnused = status === 'absent' && global.mode === 'half';
  return (
    <div
      className="rule rule-check"
      role="group"
      aria-label={`${check} check`}
      data-tone={truth}
      data-status={status}
      data-active={status === 'yes'}
      data-now={isNow}
      data-asleep={hasSlept}
    >
      <Term id={term}>{question}</Term>
      {status === 'yes' && step !== null && (
        <button title="Why?" type="button" onClick={() => askWhy({ about: 'step', step })}>
          <Badge tone={truth}>yes</Badge>
        </button>
      )}
      {status === 'not-yet' && <Badge tone="open">{hasSlept ? 'asleep' : 'not yet'}</Badge>}
      {status === 'woken' && <Badge tone="watched">woken</Badge>}
      {evidence === null || status in WITHOUT_EVIDENCE ? (
        <span className="rule-idle">
          {isHalfUnused ? 'half reification has no use for it' : WITHOUT_EVIDENCE[status]}
        </span>
      ) : (
        <span className="rule-evidence" title={phraseOf(evidence, say)}>
          {watches.length > 0 && (
            <span className="watch-tag" title="Its watches carry this letter">
              {WATCH_TAGS[check]}
            </span>
          )}
          {fired === null
            ? phraseOf(evidence, say)
            : `the watch on ${say.literal(fired)} has fired`}
        </span>
      )}
      <span className="rule-effect">
        <span aria-hidden>⇒</span> {shortBName(global, say)} {truth}
      </span>
    </div>
  );
}

/** If B is true then c is posted; if B is false then its negation is. */
export function PostRule({
  truth,
  say,
  global,
}: CardProps & { readonly truth: boolean }): ReactNode {
  const name = bName(global, say);
  const branch = useFeaturedState((state) => state.branch);
  const isOpen = useFeaturedState((state) => state.b === null);
  const active = truth
    ? branch === 'posted-constraint'
    : branch === 'posted-negation' || branch === 'posted-nothing';
  const posted = truth ? global.label : global.negation;
  return (
    <div
      className="rule rule-post"
      role="group"
      aria-label={`When ${name} is ${truth}`}
      data-tone={String(truth)}
      data-active={active}
    >
      <span className="rule-condition">
        If {shortBName(global, say) ?? 'it'} is {String(truth)},{' '}
        <Term id={truth || posted === null ? 'post' : 'negation'}>post</Term>
      </span>
      {active && (
        <Badge tone={truth ? 'true' : 'false'}>{posted === null ? 'taken' : 'posted'}</Badge>
      )}
      {isOpen && (
        <Button
          size="small"
          data-export="omit"
          onClick={() => makeMove(global.b, '=', Number(truth))}
        >
          Set {shortBName(global, say) ?? 'it'} {String(truth)}
        </Button>
      )}
      <code title={posted ?? undefined}>{posted ?? 'nothing'}</code>
    </div>
  );
}
