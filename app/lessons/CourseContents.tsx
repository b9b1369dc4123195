import { Check } from 'lucide-react';
import type { ReactNode } from 'react';
import { MenuItem, MenuLabel } from '../ui/Menu.tsx';
import { CHAPTERS, LESSONS } from './catalog.ts';
import { openPage } from './navigation.ts';
import { progressShelf } from './progress-shelf.ts';
import { Progress, type Standing } from './progress.ts';

function Mark({ done, tasks }: Standing): ReactNode {
  if (done === 0) return null;
  const isFinished = done === tasks;
  const label = isFinished ? 'finished' : `${done} of ${tasks} tasks done`;
  return (
    <span className="lesson-mark" role="img" aria-label={label} title={label}>
      {isFinished ? <Check aria-hidden /> : `${done}/${tasks}`}
    </span>
  );
}

/** The lessons by chapter, with how far the learner has got in each. */
export function CourseContents(): ReactNode {
  const progress = new Progress(progressShelf);
  return (
    <div className="course">
      {CHAPTERS.map(({ title, lessons }) => (
        <div key={title} role="group" aria-label={title}>
          <MenuLabel>{title}</MenuLabel>
          {lessons.map((lesson) => (
            <MenuItem key={lesson.id} onSelect={() => openPage(lesson, 0)}>
              <span className="course-entry">
                <span className="lesson-number">{LESSONS.indexOf(lesson) + 1}</span>{' '}
                <span>{lesson.title}</span> <Mark {...progress.standingIn(lesson)} />
              </span>
            </MenuItem>
          ))}
        </div>
      ))}
      {progressShelf.keys().length > 0 && (
        <MenuItem onSelect={() => progress.forget()}>
          <span className="muted">Forget my progress</span>
        </MenuItem>
      )}
    </div>
  );
}
