import * as v from 'valibot';
import { parse } from 'yaml';
import type { SourceFile } from '../../solver-worker/api.ts';
import { MODEL_FILE } from '../workspace/document.ts';
import gallery from './gallery.yaml?raw';
import { type GalleryEntry, GalleryFile, type Lesson, LessonFile } from './lesson-format.ts';

const lessonTexts = import.meta.glob<string>('./data/*.yaml', {
  query: '?raw',
  import: 'default',
  eager: true,
});
const modelTexts = import.meta.glob<string>('../examples/*.mzn', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/** A file's number gives its place. It is no part of the id, so links survive a reordering. */
export const LESSONS: readonly Lesson[] = Object.keys(lessonTexts)
  .sort()
  .map((path) => ({
    id: path.replace(/^\.\/data\/\d+-|\.yaml$/g, ''),
    ...v.parse(LessonFile, parse(lessonTexts[path])),
  }));

export const GALLERY: readonly GalleryEntry[] = v.parse(GalleryFile, parse(gallery));

export function exampleFiles(model: string): SourceFile[] {
  const text = modelTexts[`../examples/${model}.mzn`];
  if (text === undefined) throw new Error(`There is no example called ${model}.`);
  return [{ name: MODEL_FILE, text }];
}
