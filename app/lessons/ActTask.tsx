import { RotateCcw } from 'lucide-react';
import { type ReactNode, useCallback, useEffect } from 'react';
import type { Move } from '../../solver-worker/api.ts';
import { Badge } from '../ui/Badge.tsx';
import { Button } from '../ui/Button.tsx';
import { useWorkspace } from '../workspace/store.ts';
import { type Judgement, judgeAct } from './act.ts';
import type { Act } from './lesson-format.ts';
import { LessonText } from './LessonText.tsx';
import { useOracle } from './live-oracle.ts';
import type { Oracle } from './oracle.ts';
import { movesAfter } from './page-run.ts';

const TAKEN_BACK: Judgement = { state: 'missed', why: 'That takes back a move of the lesson’s.' };

interface ActTaskProps {
  readonly act: Act;
  readonly given: readonly Move[];
  readonly remark: string;
  readonly onDone: () => void;
  readonly onRestart: () => void;
}

export function ActTask({ act, given, remark, onDone, onRestart }: ActTaskProps): ReactNode {
  const moves = useWorkspace((state) => state.moves);
  const judge = useCallback(
    async (oracle: Oracle) => {
      const own = movesAfter(given, moves);
      return own === null ? TAKEN_BACK : judgeAct(act, own, oracle);
    },
    [act, moves, given],
  );
  const { answer: judgement = { state: 'waiting' }, fault } = useOracle<Judgement>(given, judge);
  const isSolved = judgement.state === 'solved';
  useEffect(() => {
    if (isSolved) onDone();
  }, [isSolved, onDone]);
  return (
    <p className="lesson-task" aria-live="polite">
      {judgement.state === 'waiting' && (
        <span className="muted">
          {fault ? `This cannot be judged. ${fault}` : 'Make your move on the stage below.'}
        </span>
      )}
      {judgement.state === 'under-way' && <span className="muted">{judgement.why} Go on.</span>}
      {judgement.state === 'solved' && (
        <span>
          <Badge tone="true">Right</Badge> <LessonText text={remark} />
        </span>
      )}
      {judgement.state === 'missed' && (
        <>
          <span>
            <Badge tone="false">Not quite</Badge> {judgement.why}
          </span>
          <Button size="small" icon={RotateCcw} onClick={onRestart}>
            Try again
          </Button>
        </>
      )}
    </p>
  );
}
