import { MessageCircleQuestion } from 'lucide-react';
import { type ReactNode, useCallback } from 'react';
import {
  type Question,
  rangesContain,
  rangesSize,
  type StepSample,
} from '../../../solver-worker/api.ts';
import { askWhy, useDebugger } from '../../common/debugger-store.ts';
import { useWording } from '../../common/use-wording.ts';
import { count, type Wording } from '../../narration/wording.ts';
import type { Solver } from '../../run/connection.ts';
import { useRun } from '../../run/store.ts';
import { useQuery } from '../../run/use-query.ts';
import { Button } from '../../ui/Button.tsx';
import { EmptyState } from '../../ui/EmptyState.tsx';
import { CauseList } from './CauseList.tsx';
import { Explanation } from './Explanation.tsx';
import './why.css';

export default function WhyPanel(): ReactNode {
  const question = useDebugger((state) => state.question);
  const say = useWording();
  return (
    <div className="debug-panel" tabIndex={0}>
      {question === null || say === null ? (
        <EmptyState icon={MessageCircleQuestion} title="Ask why">
          Click a removed value, a verdict, a value of B or a failure to see what caused it.
          <ExplainThisStep />
        </EmptyState>
      ) : (
        <>
          <Answer key={JSON.stringify(question)} question={question} say={say} />
          <ExplainThisStep />
        </>
      )}
    </div>
  );
}

function ExplainThisStep(): ReactNode {
  const step = useRun((run) => run.frame?.step ?? 0);
  if (step === 0) return null;
  return (
    <div>
      <Button size="small" onClick={() => askWhy({ about: 'step', step })}>
        Explain the current step
      </Button>
    </div>
  );
}

interface AnswerProps {
  readonly question: Question & { readonly at: number };
  readonly say: Wording;
}

function Answer({ question, say }: AnswerProps): ReactNode {
  const answer = useQuery(
    useCallback((solver: Solver) => solver.answer(question, question.at), [question]),
  );
  if (answer === null) return null;
  const [first] = answer.steps;
  return (
    <>
      <h2 className="why-question">{titleOf(question, answer, say)}</h2>
      {answer.steps.length === 0 && <p>{withoutSteps(question, say)}</p>}
      {answer.steps.length === 1 && <Explanation step={first} say={say} />}
      {answer.steps.length > 1 && <CauseList sample={answer} say={say} />}
    </>
  );
}

function titleOf(question: Question, { steps }: StepSample, say: Wording): string {
  if (question.about === 'step') return `Why step ${count(question.step)}?`;
  const name = say.operand(question.variable);
  if (question.about === 'value')
    return `Why can ${name} not be ${say.value(question.variable, question.value)}?`;
  const domain = steps.at(-1)?.remaining ?? say.model.variables[question.variable].domain;
  return `Why is ${name} ${rangesSize(domain) > 1 ? 'in ' : ''}${say.domain(question.variable, domain)}?`;
}

function withoutSteps(question: Question, say: Wording): string {
  if (question.about === 'step') return '';
  const x = question.variable;
  const { domain } = say.model.variables[x];
  if (question.about === 'value' && rangesContain(domain, question.value)) {
    return 'At this step it still can.';
  }
  if (question.about === 'variable' && rangesSize(domain) > 1)
    return 'Nothing has narrowed it yet.';
  return `No step did that: the compiler gave ${say.operand(x)} the domain ${say.domain(x, domain)}.`;
}
