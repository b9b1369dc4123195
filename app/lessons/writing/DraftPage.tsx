import { type ReactNode, useMemo } from 'react';
import { useWorkspace } from '../../workspace/store.ts';
import type { Lesson } from '../lesson-format.ts';
import { sameSetup } from '../page-run.ts';
import { PageView } from '../PageView.tsx';
import { usePageRun } from '../use-page-run.ts';
import { showPage, useDraft } from './store.ts';

function Shown({ lesson, page }: { readonly lesson: Lesson; readonly page: number }): ReactNode {
  const run = usePageRun(lesson, page);
  const isOnStage = useWorkspace((now) => sameSetup(now, run));
  const { act, predict } = lesson.pages[page];
  // A changed question is asked afresh.
  const key = JSON.stringify([act, predict, useDraft((state) => state.showings)]);
  return (
    isOnStage && <PageView key={key} lesson={lesson} page={page} run={run} onOpen={showPage} />
  );
}

/** The page being edited, above the stage as a learner will see it. */
export function DraftPage(): ReactNode {
  const { id, lesson, page } = useDraft();
  const named = useMemo(() => ({ ...lesson, id }), [lesson, id]);
  return lesson.pages.length > 0 && <Shown lesson={named} page={page} />;
}
