/** What the author can take from the stage into the page, once the two differ. */
import { Crosshair, FilePen, Hand, Undo2 } from 'lucide-react';
import { type ReactNode, useCallback } from 'react';
import type { ModelView, Move } from '../../../solver-worker/api.ts';
import { count } from '../../narration/wording.ts';
import { useRun } from '../../run/store.ts';
import { Button } from '../../ui/Button.tsx';
import { useWorkspace } from '../../workspace/store.ts';
import { judgeAct } from '../act.ts';
import type { Page } from '../lesson-format.ts';
import { useOracle } from '../live-oracle.ts';
import { writeMove } from '../move-text.ts';
import { findAnchor, type Oracle } from '../oracle.ts';
import { movesAfter, type PageRun, sameMoves, sameRun, sameSource, setupOf } from '../page-run.ts';
import { askStage, movePageToStage } from './capture.ts';
import { replaceModel } from './edit-pages.ts';
import { changeLesson, showPage, useDraft } from './store.ts';
import { suggestAct, suggestPrediction } from './suggestions.ts';

interface OfferProps {
  readonly page: Page;
  readonly run: PageRun;
}

function takeEditedModel(): void {
  const { lesson, page } = useDraft.getState();
  const edited = replaceModel(lesson, setupOf(lesson, page).model, useWorkspace.getState());
  changeLesson(edited, page, 'The lesson has the edited model.');
  showPage(page);
}

/** Says where the page opens, and offers the stage's moment or its edited model instead. */
export function MomentOffer({ page: { at }, run }: OfferProps): ReactNode {
  const { lesson, page, shownAt } = useDraft();
  const find = useCallback((oracle: Oracle) => findAnchor(at, oracle), [at]);
  const { answer: step } = useOracle(run.moves, find);
  const isSameRun = useWorkspace((now) => sameRun(now, run));
  const isEdited = useWorkspace((now) => now.opened === shownAt && !sameSource(now, run));
  const isThere = useRun(({ frame }) => isSameRun && (step === undefined || frame?.step === step));
  const isReady = useRun(({ current }) => current);
  const { model } = setupOf(lesson, page);
  const sharing = lesson.pages.filter((_, i) => setupOf(lesson, i).model === model).length;

  if (isThere) return null;
  return (
    <div className="writer-offer">
      <span className="muted">
        {isEdited ? 'You have edited the model.' : 'The stage is no longer where this page opens.'}
      </span>
      {isEdited && (
        <Button size="small" icon={FilePen} disabled={!isReady} onClick={takeEditedModel}>
          Use it on {sharing === 1 ? 'this page' : `all its ${count(sharing, 'page')}`}
        </Button>
      )}
      <Button size="small" icon={Undo2} onClick={() => showPage(page)}>
        Go back
      </Button>
      {!(isEdited && sharing === 1) && (
        <Button size="small" icon={Crosshair} disabled={!isReady} onClick={movePageToStage}>
          Move the page here
        </Button>
      )}
    </div>
  );
}

/** The task or prediction that the moves make, keeping what the author has chosen where it fits. */
async function withMoves(
  { act, predict }: Page,
  moves: readonly Move[],
  oracle: Oracle,
): Promise<Partial<Page>> {
  const written = moves.map((move) => writeMove(move, oracle.model));
  if (act) {
    const isProof = act.goal.length > 0 && (await judgeAct(act, moves, oracle)).state === 'solved';
    if (isProof) return { act: { ...act, example: written } };
    const suggested = await suggestAct(moves, oracle);
    if (suggested.goal.length > 0) return { act: suggested };
    throw new Error('Those moves change no other variable. Make others, or choose a goal.');
  }
  if (predict && 'after' in predict && !('variable' in predict))
    return { predict: { ...predict, after: written } };
  return { predict: await suggestPrediction(moves, oracle) };
}

interface MovesOfferProps extends OfferProps {
  readonly model: ModelView;
  readonly onChange: (change: Partial<Page>, loss?: string) => void;
}

/** Lets the author show, by making them, which moves a prediction asks about or a task wants. */
export function MovesOffer({ page, run, model, onChange }: MovesOfferProps): ReactNode {
  const { act, predict } = page;
  const made = useWorkspace((now) => now.moves);
  const further = movesAfter(run.moves, made) ?? [];
  const written = further.map((move) => writeMove(move, model)).join(', ');
  const taken = act?.example ?? (predict && 'after' in predict ? predict.after : []);
  const judge = useCallback(
    async (oracle: Oracle) => act && judgeAct(act, movesAfter(run.moves, made) ?? [], oracle),
    [act, run.moves, made],
  );
  const isFirst = act?.goal.length === 0;
  const isProof = useOracle(run.moves, judge).answer?.state === 'solved' && !isFirst;

  if (further.length === 0 || (written === taken.join(', ') && !isFirst)) {
    return (
      isFirst && (
        <p className="writer-offer">
          Make the winning move on the stage: click a value, and fix or remove it.
        </p>
      )
    );
  }
  const take = async (): Promise<void> => {
    const change = await askStage(run.moves, (oracle) => withMoves(page, further, oracle));
    if (change === null || !sameMoves(made, useWorkspace.getState().moves)) return;
    onChange(
      change,
      isFirst || isProof ? undefined : `The ${act ? 'goal' : 'prediction'} is replaced.`,
    );
    showPage(useDraft.getState().page);
  };
  return (
    <div className="writer-offer">
      <span>
        You made <code>{written}</code>.
      </span>
      <Button size="small" variant={isFirst ? 'primary' : 'outline'} icon={Hand} onClick={take}>
        {predict
          ? 'Ask what follows'
          : isProof
            ? 'Keep as the proof'
            : 'Use the outcome as the goal'}
      </Button>
      <Button size="small" icon={Crosshair} onClick={movePageToStage}>
        Start from here
      </Button>
    </div>
  );
}
