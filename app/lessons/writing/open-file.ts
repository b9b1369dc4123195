import { decodeSource } from '../../../solver-worker/api.ts';
import { dismissNotice, showNotice } from '../../ui/notices.tsx';
import { type LessonReading, MAX_LESSON_LENGTH, readLesson, TOO_LARGE } from '../lesson-file.ts';
import { adoptLesson } from './store.ts';

async function read(file: File): Promise<LessonReading> {
  // No encoding takes more than four bytes a character, so a huge file need not be read.
  if (file.size > 4 * MAX_LESSON_LENGTH) return TOO_LARGE;
  const bytes = await file.arrayBuffer().catch(() => null);
  if (bytes === null) return { fault: 'It could not be read.' };
  return readLesson(decodeSource(new Uint8Array(bytes)));
}

export async function openLessonFile(file: File): Promise<void> {
  dismissNotice('lesson');
  const reading = await read(file);
  if ('lesson' in reading) return adoptLesson(reading.lesson);
  const text = `${file.name} was not opened, and your own work is untouched. ${reading.fault}`;
  showNotice({ topic: 'lesson', tone: 'error', text });
}
