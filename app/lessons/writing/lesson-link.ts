import { completeDocument } from '../../workspace/document.ts';
import { writeLink } from '../../workspace/links/link.ts';
import { MAX_LESSON_LENGTH, writeLesson } from '../lesson-file.ts';
import type { LessonFile } from '../lesson-format.ts';
import { pageRun } from '../page-run.ts';
import { withOwnModels } from './edit-pages.ts';

/** The hash of its first page's document, which carries it whole. Null if that is too much. */
export function lessonLink(lesson: LessonFile): string | null {
  const source = writeLesson(withOwnModels(lesson));
  if (source.length > MAX_LESSON_LENGTH) return null;
  const { workbench, ...run } = pageRun(lesson, 0);
  return writeLink(
    completeDocument({
      ...run,
      workbench: workbench && { ...workbench, needsConsent: true },
      origin: { kind: 'lesson', id: '', page: 0, source },
    }),
  );
}
