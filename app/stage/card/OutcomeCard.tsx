import type { ReactNode } from 'react';
import type { Answer, GlobalView } from '../../../solver-worker/api.ts';
import { ExplainButton } from '../../common/ExplainButton.tsx';
import { asOperand, count, type Wording } from '../../narration/wording.ts';
import { goTo } from '../../run/actions.ts';
import { useRun } from '../../run/store.ts';
import { Badge } from '../../ui/Badge.tsx';
import { Button } from '../../ui/Button.tsx';
import { Formula } from './Formula.tsx';
import { Savings } from './GlobalCard.tsx';
import { bName } from './Rules.tsx';
import './outcome.css';

interface OutcomeProps {
  readonly say: Wording;
  /** Null if there is no solution. */
  readonly answer: Answer | null;
  readonly featured: GlobalView | null;
  /** The choice among the globals, which stands between the outcome and the one on stage. */
  readonly children?: ReactNode;
}

function summaryOf({ number, objective }: Answer, say: Wording): string {
  const x = say.model.objective;
  if (x === null || objective === null)
    return number === 1 ? 'The only solution' : `The last of ${count(number)} solutions`;
  const isNamed = ['declared', 'introduced'].includes(say.model.variables[x].origin);
  return `Optimal: ${isNamed ? `${say.operand(x)} = ` : ''}${say.value(x, objective)}`;
}

/** Heads the stage once the search is over, and says that what it shows is the answer. */
export default function OutcomeCard({ say, answer, featured, children }: OutcomeProps): ReactNode {
  const hasMoved = useRun(({ moves, unfitMoves }) => moves.length > unfitMoves.length);
  return (
    <>
      <div className="outcome" role="group" aria-label="Outcome" data-tone={String(!!answer)}>
        <Badge tone={answer ? 'true' : 'false'}>{answer ? 'Answer' : 'Unsatisfiable'}</Badge>
        <strong>
          {answer ? summaryOf(answer, say) : 'There is no solution'}
          {hasMoved && <small> after your moves</small>}
        </strong>
        {answer && (
          <Button size="small" data-export="omit" onClick={() => goTo(answer.step)}>
            Go to step {count(answer.step)}
          </Button>
        )}
        {answer?.objective !== null && <ExplainButton optimum={answer?.objective} />}
      </div>
      {children}
      {answer && featured && <SolvedGlobal say={say} global={featured} answer={answer} />}
    </>
  );
}

interface SolvedGlobalProps {
  readonly say: Wording;
  readonly global: GlobalView;
  readonly answer: Answer;
}

function SolvedGlobal({ say, global, answer }: SolvedGlobalProps): ReactNode {
  const { b, knownB, label, mode } = global;
  const holds = answer.domains[b][0][0] === 1;
  const reified = `${bName(global, say)} ${mode === 'half' ? '→' : '↔'} ${label}`;
  return (
    <article className="card" aria-label={label}>
      <div className="card-head">
        <Formula text={knownB === null ? reified : knownB ? label : `not ${asOperand(label)}`} />
        {knownB === null && (
          <span className="b-value">
            <Badge tone={holds ? 'true' : 'false'}>{String(holds)}</Badge>
          </span>
        )}
      </div>
      {knownB === null && <Savings />}
    </article>
  );
}
