import { ArrowLeft, ArrowRight } from 'lucide-react';
import { type ReactNode, useCallback, useMemo } from 'react';
import { Button, IconButton } from '../ui/Button.tsx';
import { isEmbedded } from '../ui/layout.ts';
import { useWorkspace } from '../workspace/store.ts';
import { ActTask } from './ActTask.tsx';
import { LESSONS } from './catalog.ts';
import type { Lesson } from './lesson-format.ts';
import { LessonText } from './LessonText.tsx';
import { openPage } from './navigation.ts';
import { pageRun, sameSetup } from './page-run.ts';
import { PredictTask } from './PredictTask.tsx';
import { progressShelf } from './progress-shelf.ts';
import { Progress } from './progress.ts';
import { usePageTurning } from './use-page-turning.ts';
import './lessons.css';

interface LessonPageProps {
  readonly id: string;
  readonly page: number;
}

/** A link may name a lesson that has since gone or shrunk; its model still opens. */
export default function LessonPage({ id, page }: LessonPageProps): ReactNode {
  const lesson = LESSONS.find((candidate) => candidate.id === id);
  if (lesson === undefined) return null;
  return <Page lesson={lesson} page={Math.min(page, lesson.pages.length - 1)} />;
}

function Page({ lesson, page }: { readonly lesson: Lesson; readonly page: number }): ReactNode {
  const { text, act, predict, answer } = lesson.pages[page];
  const run = useMemo(() => pageRun(lesson, page), [lesson, page]);
  const isAsWritten = useWorkspace((state) => sameSetup(state, run));
  usePageTurning(lesson, page, run);
  const onDone = useCallback(() => {
    if (isAsWritten && !isEmbedded) new Progress(progressShelf).markDone(lesson.id, page);
  }, [isAsWritten, lesson, page]);

  const number = LESSONS.indexOf(lesson) + 1;
  const isLast = page === lesson.pages.length - 1;
  const following = isLast ? LESSONS.at(number) : lesson;
  // A remark explains the model as written, and may be untrue of an edited one.
  const remark = isAsWritten ? (answer ?? '') : '';
  const restart = (): void => openPage(lesson, page);
  const key = `${lesson.id} ${page}`;

  return (
    <section className="lesson" aria-label="Lesson">
      <header>
        <h2 title={lesson.summary}>
          <span className="lesson-number">{number}</span> {lesson.title}
        </h2>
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
          onClick={() => openPage(lesson, page - 1)}
        />
        {following && (
          <Button size="small" onClick={() => openPage(following, isLast ? 0 : page + 1)}>
            {isLast ? 'Next lesson' : 'Next'} <ArrowRight aria-hidden />
          </Button>
        )}
      </header>
      <p aria-live="polite">
        <LessonText text={text} />
      </p>
      {act && (
        <ActTask
          key={key}
          act={act}
          given={run.moves}
          remark={remark}
          onDone={onDone}
          onRestart={restart}
        />
      )}
      {predict && (
        <PredictTask
          key={key}
          prediction={predict}
          given={run.moves}
          remark={remark}
          onDone={onDone}
        />
      )}
    </section>
  );
}
