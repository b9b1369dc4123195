import { type ReactNode, useCallback, useState } from 'react';
import type { Move } from '../../solver-worker/api.ts';
import { Badge } from '../ui/Badge.tsx';
import { Button } from '../ui/Button.tsx';
import type { Prediction } from './lesson-format.ts';
import { LessonText } from './LessonText.tsx';
import { useOracle } from './live-oracle.ts';
import { demonstrate } from './navigation.ts';
import type { Oracle } from './oracle.ts';
import { answerOf, askEngine, FAILS, isCorrect, type Question } from './prediction.ts';

interface PredictTaskProps {
  readonly prediction: Prediction;
  readonly given: readonly Move[];
  readonly remark: string;
  /** Called on any answer: the right one is then shown, so there is no second try. */
  readonly onDone: () => void;
}

function toggled(chosen: readonly string[], option: string, several: boolean): string[] {
  if (chosen.includes(option)) return chosen.filter((other) => other !== option);
  if (!several || option === FAILS) return [option];
  return [...chosen.filter((other) => other !== FAILS), option];
}

export function PredictTask({ prediction, given, remark, onDone }: PredictTaskProps): ReactNode {
  const ask = useCallback((oracle: Oracle) => askEngine(prediction, oracle), [prediction]);
  const { answer: question, fault } = useOracle(given, ask);
  const [chosen, setChosen] = useState<readonly string[]>([]);
  const [answered, setAnswered] = useState<Question | null>(null);

  function check(asked: Question): void {
    setAnswered(asked);
    onDone();
    demonstrate(given, asked.moves, asked.end);
  }

  return (
    <div className="lesson-task" aria-live="polite">
      {answered !== null && (
        <span>
          {isCorrect(answered, chosen) ? (
            <Badge tone="true">Right</Badge>
          ) : (
            <Badge tone="false">Not quite</Badge>
          )}{' '}
          The engine says: <strong>{answerOf(answered)}</strong>. <LessonText text={remark} />
        </span>
      )}
      {answered === null && fault && <span className="muted">This cannot be asked. {fault}</span>}
      {answered === null && question && (
        <>
          <div className="lesson-options" role="group" aria-label="Your prediction">
            {question.options.map((option) => (
              <Button
                key={option}
                size="small"
                aria-pressed={chosen.includes(option)}
                onClick={() => setChosen(toggled(chosen, option, question.several))}
              >
                {option}
              </Button>
            ))}
          </div>
          <Button
            size="small"
            variant="primary"
            disabled={chosen.length === 0}
            onClick={() => check(question)}
          >
            Check
          </Button>
          {question.several && <span className="muted">Pick every value that stays.</span>}
        </>
      )}
    </div>
  );
}
