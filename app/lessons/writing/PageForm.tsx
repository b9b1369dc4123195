import { Undo2 } from 'lucide-react';
import type { ReactNode } from 'react';
import { useRun } from '../../run/store.ts';
import { Button } from '../../ui/Button.tsx';
import { Select } from '../../ui/Select.tsx';
import { useWorkspace } from '../../workspace/store.ts';
import type { Anchor, LessonFile, Page } from '../lesson-format.ts';
import { movesAfter, type PageRun, sameSetup, setupOf } from '../page-run.ts';
import { usePageRun } from '../use-page-run.ts';
import { Findings } from './Findings.tsx';
import { PredictionForm } from './PredictionForm.tsx';
import { questionOf } from './questions.ts';
import { MomentOffer, MovesOffer } from './StageOffers.tsx';
import { changePage, showPage, useDraft } from './store.ts';
import { TaskForm } from './TaskForm.tsx';
import type { PageFindings } from './use-findings.ts';

const SHOWN = [
  { value: 'stage', label: 'The stage' },
  { value: 'picture', label: 'The stage’s picture' },
  { value: 'tree', label: 'The search tree too' },
  { value: 'nogoods', label: 'The nogoods too' },
] as const;

const EVENTS: Readonly<Record<string, string>> = {
  prune: 'a removal',
  fail: 'a failure',
  fire: 'a watch that fires',
  watch: 'a watch that moves',
  rewatch: 'a watch that moves',
  post: 'a posting',
  learn: 'a new nogood',
  forget: 'forgetting nogoods',
  done: 'the end of search',
};

function describeAnchor(at: Anchor): string {
  if (typeof at === 'string') return at === 'start' ? 'before the first step' : 'after propagation';
  const type = 'event' in at ? at.event : at.place.event.type;
  const node = 'place' in at && at.place.path.length > 0 ? ` in node ${at.place.node}` : '';
  return `at ${Object.hasOwn(EVENTS, type) ? EVENTS[type] : `a ${type}`}${node}`;
}

interface TaskFieldsProps {
  readonly page: Page;
  readonly run: PageRun;
}

/** They offer the model's names, so they wait for it to be on stage. */
function TaskFields({ page, run }: TaskFieldsProps): ReactNode {
  const model = useRun(({ model, compiling, stale }) => (compiling || stale ? null : model));
  if (model === null) return null;
  const change = (task: Partial<Page>, loss?: string): void => {
    const isOwn = page.text.trim() !== '' && page.text !== questionOf(page, model);
    changePage(isOwn ? task : { ...task, text: questionOf({ ...page, ...task }, model) }, loss);
  };
  const askFromRoot = (): void => {
    change({ moves: [], at: 'settled' }, 'The page’s moves are dropped.');
    showPage(useDraft.getState().page);
  };
  return (
    <>
      <MovesOffer page={page} run={run} model={model} onChange={change} />
      {page.act && <TaskForm value={page.act} model={model} onChange={(act) => change({ act })} />}
      {page.predict && (
        <PredictionForm
          predict={page.predict}
          model={model}
          onChange={(predict) => change({ predict })}
        />
      )}
      {page.predict && !('after' in page.predict) && page.moves.length > 0 && (
        <Button size="small" icon={Undo2} onClick={askFromRoot}>
          Ask about the search without these moves
        </Button>
      )}
    </>
  );
}

interface PageFormProps {
  readonly lesson: LessonFile;
  readonly index: number;
  readonly findings: PageFindings;
}

export function PageForm({ lesson, index, findings }: PageFormProps): ReactNode {
  const page = lesson.pages[index];
  const run = usePageRun(lesson, index);
  const hasTask = Boolean(page.act ?? page.predict);
  const isOnStage = useWorkspace((now) => sameSetup(now, run));
  const isTrying = useWorkspace(
    ({ moves }) => hasTask && Boolean(movesAfter(run.moves, moves)?.length),
  );
  return (
    <div className="writer-form">
      <p className="muted writer-moment">
        On <code>{setupOf(lesson, index).model}</code>
        {page.moves.length > 0 && (
          <>
            {' '}
            with <code>{page.moves.join(', ')}</code>
          </>
        )}
        , {describeAnchor(page.at)}.
      </p>
      {!isOnStage && <MomentOffer page={page} run={run} />}
      {hasTask && isOnStage && <TaskFields page={page} run={run} />}
      <label className="writer-text">
        <span className="muted">{hasTask ? 'Question' : 'Note'}</span>
        <textarea
          className="field"
          placeholder={
            hasTask
              ? ''
              : 'What should the learner notice? You can use `code`, and [[fixpoint]] for a term of the glossary.'
          }
          value={page.text}
          onChange={({ target }) => changePage({ text: target.value })}
        />
      </label>
      <Findings {...findings} />
      {hasTask && (
        <label className="writer-text">
          <span className="muted">Remark once it is done (optional)</span>
          <textarea
            className="field"
            value={page.answer ?? ''}
            onChange={({ target }) => changePage({ answer: target.value || undefined })}
          />
        </label>
      )}
      <Select
        label="Show"
        options={SHOWN}
        value={page.show ?? 'stage'}
        onChange={(show) => changePage({ show: show === 'stage' ? undefined : show })}
      />
      {isOnStage && !isTrying && <MomentOffer page={page} run={run} />}
    </div>
  );
}
