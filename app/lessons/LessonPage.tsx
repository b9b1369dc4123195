import { PenLine } from 'lucide-react';
import { type ReactNode, useCallback, useEffect, useMemo } from 'react';
import { Button } from '../ui/Button.tsx';
import { isEmbedded } from '../ui/layout.ts';
import { Notice } from '../ui/Notice.tsx';
import { useWorkspace } from '../workspace/store.ts';
import { lessonOf } from './catalog.ts';
import type { Lesson } from './lesson-format.ts';
import { openPage, showMoment } from './navigation.ts';
import { pageRun, sameRun } from './page-run.ts';
import { PageView } from './PageView.tsx';
import { progressShelf } from './progress-shelf.ts';
import { Progress } from './progress.ts';
import { usePageTurning } from './use-page-turning.ts';
import { DraftPage } from './writing/DraftPage.tsx';
import { drafts, editDraft } from './writing/store.ts';

export default function LessonPage(): ReactNode {
  const origin = useWorkspace((state) => state.origin);
  return origin?.kind === 'lesson' ? <Named {...origin} /> : <DraftPage />;
}

interface NamedProps {
  readonly id: string;
  readonly page: number;
  readonly source?: string;
}

/** A link may name a lesson that has since gone or shrunk, or carry a damaged one. Its model still opens. */
function Named({ id, page, source }: NamedProps): ReactNode {
  const found = useMemo(() => lessonOf({ id, source }), [id, source]);
  if (found === null) return null;
  if ('fault' in found)
    return (
      <Notice kind="error">
        The lesson in this link cannot be read, so only its model is open. {found.fault}
      </Notice>
    );
  const { lesson } = found;
  return <Page key={source} lesson={lesson} page={Math.min(page, lesson.pages.length - 1)} />;
}

function Page({ lesson, page }: { readonly lesson: Lesson; readonly page: number }): ReactNode {
  const run = useMemo(() => pageRun(lesson, page), [lesson, page]);
  usePageTurning(lesson, page, run);
  const isOfCourse = lesson.source === undefined;
  const onDone = useCallback(() => {
    if (isOfCourse && !isEmbedded) new Progress(progressShelf).markDone(lesson.id, page);
  }, [isOfCourse, lesson, page]);

  // The link of a whole lesson opens its first model, and leaves the step to the lesson.
  const opened = useWorkspace((state) => state.opened);
  useEffect(() => {
    const now = useWorkspace.getState();
    const isAtTop = now.origin?.kind === 'lesson' && now.origin.page === 0 && !now.place;
    if (!isOfCourse && isAtTop && sameRun(now, pageRun(lesson, 0))) showMoment(lesson, 0);
  }, [isOfCourse, lesson, opened]);

  // A preview has its draft's id.
  const edit = (): void => editDraft(lesson.id, drafts.read(lesson.id)?.lesson ?? lesson, page);
  const isPreview = useMemo(
    () => !isOfCourse && !isEmbedded && drafts.read(lesson.id) !== null,
    [isOfCourse, lesson],
  );
  return (
    <PageView
      lesson={lesson}
      page={page}
      run={run}
      onOpen={(to) => openPage(lesson, to)}
      onDone={onDone}
    >
      {isPreview && (
        <Button size="small" variant="primary" icon={PenLine} onClick={edit}>
          Back to editing
        </Button>
      )}
    </PageView>
  );
}
