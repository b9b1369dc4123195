import { CircleCheck, CircleStop, Hourglass, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { progressOf } from '../../solver-worker/api.ts';
import { explain, useExplaining } from '../common/explaining.ts';
import { Button, IconButton } from '../ui/Button.tsx';
import { Notice } from '../ui/Notice.tsx';
import type { Explained } from '../workspace/document.ts';
import { revealSpan } from '../workspace/editor-view.ts';
import { askAgain, closeExplanation, goOn, stop, useAnswer } from './actions.ts';
import { type Answer, shownConflict } from './answer.ts';
import { ConflictCard } from './ConflictCard.tsx';
import { Fixes, Solution } from './Fixes.tsx';
import './explain.css';

const MAX_DIAGNOSTICS = 2;

interface AnswerProps {
  readonly answer: Answer;
}

/** @param stepwise The answers about single steps, which share the tab. */
export default function ExplainPanel({ stepwise }: { readonly stepwise: ReactNode }): ReactNode {
  const answer = useAnswer();
  const isShown = useExplaining((explaining) => explaining.isShown);
  return (
    <>
      {answer !== null && !isShown && (
        <div className="explain-return">
          <Button
            variant="quiet"
            size="small"
            onClick={() => useExplaining.setState({ isShown: true })}
          >
            Back to the explanation
          </Button>
        </div>
      )}
      {answer !== null && isShown ? <Explanation answer={answer} /> : stepwise}
      <WhyNotForm />
    </>
  );
}

function titleOf({ whyNot, betterThan }: Explained): ReactNode {
  if (betterThan !== undefined) return `Why nothing better than ${betterThan}?`;
  if (whyNot === undefined) return 'Why is there no solution?';
  return (
    <>
      Why not <code>{whyNot}</code>?
    </>
  );
}

function Explanation({ answer }: AnswerProps): ReactNode {
  const { question, findings, isOutdated } = answer;
  const conflict = shownConflict(answer);
  return (
    <section className="explain" aria-label="Explanation" data-state={answer.state}>
      <header>
        <h2>{titleOf(question)}</h2>
        <IconButton
          icon={X}
          size="small"
          label="Close the explanation"
          onClick={closeExplanation}
        />
      </header>
      <div className="explain-body" tabIndex={0}>
        <Remarks answer={answer} />
        {findings.solution !== null && (
          <div className="explain-card" data-tone={isOutdated ? 'open' : 'true'}>
            <header>
              <CircleCheck aria-hidden />
              <h3>{question.whyNot ? 'Nothing rules it out' : 'There is a solution'}</h3>
            </header>
            <Solution answer={answer} solution={findings.solution} />
          </div>
        )}
        {conflict && <ConflictCard answer={answer} conflict={conflict} />}
        {conflict && <Fixes answer={answer} />}
      </div>
      <Progress answer={answer} />
    </section>
  );
}

function Remarks({ answer: { findings, isOutdated } }: AnswerProps): ReactNode {
  const again = (
    <Button size="small" onClick={askAgain}>
      Ask again
    </Button>
  );
  if (isOutdated)
    return <Notice actions={again}>The model or your moves have changed since.</Notice>;
  return findings.diagnostics.slice(0, MAX_DIAGNOSTICS).map(({ severity, message, span }, i) => (
    <Notice
      key={i}
      kind={severity}
      actions={
        span ? (
          <Button size="small" title={span.file} onClick={() => revealSpan(span)}>
            Line {span.line}
          </Button>
        ) : (
          severity === 'error' && again
        )
      }
    >
      {message}
    </Notice>
  ));
}

function Progress({ answer: { state, findings, isOutdated } }: AnswerProps): ReactNode {
  const isWorking = state === 'working';
  const isUnknown = findings.status === 'unknown';
  const Icon = isWorking ? Hourglass : CircleStop;
  return (
    <div className="explain-progress" hidden={state === 'resting' || isOutdated}>
      <Icon aria-hidden />
      {/* The figures change too often to be read out. */}
      <p
        role="status"
        aria-label="Progress of the explanation"
        aria-live={isWorking ? 'off' : 'polite'}
      >
        {isWorking
          ? progressOf(findings)
          : `Stopped${isUnknown ? ' before it was known whether there is a solution' : ''}.`}
      </p>
      <Button size="small" onClick={isWorking ? stop : goOn}>
        {isWorking ? 'Stop' : 'Go on'}
      </Button>
    </div>
  );
}

function WhyNotForm(): ReactNode {
  const [text, setText] = useState('');
  return (
    <form
      className="explain-form"
      onSubmit={(submission) => {
        submission.preventDefault();
        if (text.trim() !== '') explain({ whyNot: text.trim() });
      }}
    >
      <input
        className="field"
        aria-label="A condition"
        placeholder="Such as x[2] = 5 /\ B"
        spellCheck={false}
        autoCapitalize="off"
        value={text}
        onChange={(change) => setText(change.target.value)}
      />
      <Button type="submit" disabled={text.trim() === ''}>
        Why not?
      </Button>
    </form>
  );
}
