import * as v from 'valibot';
import { parse } from 'yaml';
import type { Origin } from '../workspace/document.ts';
import course from './course.yaml?raw';
import gallery from './gallery.yaml?raw';
import { readLesson } from './lesson-file.ts';
import {
  CourseFile,
  type GalleryEntry,
  GalleryFile,
  type Lesson,
  LessonFile,
} from './lesson-format.ts';

const lessonTexts = import.meta.glob<string>('./data/*.yaml', {
  query: '?raw',
  import: 'default',
  eager: true,
});

export interface Chapter {
  readonly title: string;
  readonly lessons: readonly Lesson[];
}

const written: readonly Lesson[] = Object.entries(lessonTexts).map(([path, text]) => ({
  id: path.replace(/^\.\/data\/|\.yaml$/g, ''),
  ...v.parse(LessonFile, parse(text)),
}));

function lessonCalled(id: string): Lesson {
  const lesson = written.find((candidate) => candidate.id === id);
  if (lesson === undefined) throw new Error(`There is no lesson called ${id}.`);
  return lesson;
}

const outline = v.parse(CourseFile, parse(course));
const unplaced = written.filter(({ id }) => !outline.some(({ lessons }) => lessons.includes(id)));

/** A lesson that no chapter names comes at the end of the last. */
export const CHAPTERS: readonly Chapter[] = outline.map(({ title, lessons }, i) => ({
  title,
  lessons: [...lessons.map(lessonCalled), ...(i === outline.length - 1 ? unplaced : [])],
}));

export const LESSONS: readonly Lesson[] = CHAPTERS.flatMap(({ lessons }) => lessons);

export const GALLERY: readonly GalleryEntry[] = v.parse(GalleryFile, parse(gallery));

/** The lesson that a document names or carries. Null if the course no longer has it. */
export function lessonOf({
  id,
  source,
}: Pick<Extract<Origin, { kind: 'lesson' }>, 'id' | 'source'>):
  { lesson: Lesson } | { fault: string } | null {
  if (source === undefined) {
    const lesson = LESSONS.find((candidate) => candidate.id === id);
    return lesson ? { lesson } : null;
  }
  const reading = readLesson(source);
  return 'fault' in reading ? reading : { lesson: { ...reading.lesson, id, source } };
}
