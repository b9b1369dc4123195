import { useState } from 'react';
import type { LessonFile } from './lesson-format.ts';
import { type PageRun, pageRun, sameRun } from './page-run.ts';

/** The same object for as long as the run is, so that an edit of the text asks the engine nothing. */
export function usePageRun(lesson: LessonFile, page: number): PageRun {
  const run = pageRun(lesson, page);
  const [kept, keep] = useState(run);
  if (sameRun(kept, run)) return kept;
  keep(run);
  return run;
}
