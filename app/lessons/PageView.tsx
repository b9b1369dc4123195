import { ArrowLeft, ArrowRight } from 'lucide-react';
import { type ReactNode, useCallback } from 'react';
import { Button, IconButton } from '../ui/Button.tsx';
import { useWorkspace } from '../workspace/store.ts';
import { ActTask } from './ActTask.tsx';
import { LESSONS } from './catalog.ts';
import { type Lesson, titleOf } from './lesson-format.ts';
import { LessonText } from './LessonText.tsx';
import { openPage } from './navigation.ts';
import { type PageRun, sameSetup } from './page-run.ts';
import { PredictTask } from './PredictTask.tsx';
import './lessons.css';

interface PageViewProps {
  readonly lesson: Lesson;
  readonly page: number;
  readonly run: PageRun;
  readonly onOpen: (page: number) => void;
  /** Called when its task is done on the model as written. */
  readonly onDone?: () => void;
  /** Further buttons for the header. */
  readonly children?: ReactNode;
}

/** One page of a lesson, as a learner sees it above the stage. */
export function PageView({
  lesson,
  page,
  run,
  onOpen,
  onDone,
  children,
}: PageViewProps): ReactNode {
  const { text, act, predict, answer } = lesson.pages[page];
  const isAsWritten = useWorkspace((state) => sameSetup(state, run));
  const finish = useCallback(() => {
    if (isAsWritten) onDone?.();
  }, [isAsWritten, onDone]);

  // It is 0 for a lesson that is not of the course.
  const number = LESSONS.indexOf(lesson) + 1;
  const isLast = page === lesson.pages.length - 1;
  const following = isLast && number > 0 ? LESSONS.at(number) : undefined;
  // A remark explains the model as written, and may be untrue of an edited one.
  const remark = isAsWritten ? (answer ?? '') : '';
  const restart = (): void => onOpen(page);
  const key = `${lesson.id} ${page}`;

  return (
    <section className="lesson" aria-label="Lesson">
      <header>
        <h2 title={lesson.summary}>
          {number > 0 && <span className="lesson-number">{number}</span>} {titleOf(lesson)}
        </h2>
        {children}
        {!isAsWritten && (
          <Button size="small" variant="quiet" onClick={restart}>
            Restore the lesson’s model
          </Button>
        )}
        <span className="muted lesson-place">
          {page + 1} of {lesson.pages.length}
        </span>
        <IconButton
          icon={ArrowLeft}
          size="small"
          label="Previous note"
          disabled={page === 0}
          onClick={() => onOpen(page - 1)}
        />
        {(following || !isLast) && (
          <Button
            size="small"
            onClick={() => (following ? openPage(following, 0) : onOpen(page + 1))}
          >
            {isLast ? 'Next lesson' : 'Next'} <ArrowRight aria-hidden />
          </Button>
        )}
      </header>
      <p aria-live="polite">
        <LessonText text={text} />
      </p>
      {act && act.goal.length > 0 && (
        <ActTask
          key={key}
          act={act}
          given={run.moves}
          remark={remark}
          onDone={finish}
          onRestart={restart}
        />
      )}
      {predict && (
        <PredictTask
          key={key}
          prediction={predict}
          given={run.moves}
          remark={remark}
          onDone={finish}
        />
      )}
    </section>
  );
}
