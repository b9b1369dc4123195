/** A page inherits its model and settings, so these edits see to it that no other page's change. */
import { CODE_FILE, DEFAULT_SETTINGS } from '../../../solver-worker/api.ts';
import { isExample } from '../examples.ts';
import type { LessonFile, Page } from '../lesson-format.ts';
import { fullSettings, type PageRun, sameSource, setupOf, sourceOf } from '../page-run.ts';

type Source = Pick<PageRun, 'files' | 'workbench'>;
type Models = NonNullable<LessonFile['models']>;
export type Setup = Omit<PageRun, 'moves'>;

/** Each page with its model and all its settings. */
function speltOut(lesson: LessonFile): Page[] {
  return lesson.pages.map((page, i) => {
    const { model, settings } = setupOf(lesson, i);
    return { ...page, model, settings: fullSettings(settings) };
  });
}

/** Takes pages that are spelt out, and drops what carries on and the models that none uses. */
function withPages({ models = {}, ...lesson }: LessonFile, spelt: readonly Page[]): LessonFile {
  const pages = spelt.map(({ model, settings = {}, ...page }, i): Page => {
    const before = i === 0 ? { model: '', settings: fullSettings(DEFAULT_SETTINGS) } : spelt[i - 1];
    const changed = Object.entries(settings).filter(
      ([key, value]) => Reflect.get(before.settings ?? {}, key) !== value,
    );
    return {
      ...(model !== before.model && { model }),
      ...(changed.length > 0 && { settings: Object.fromEntries(changed) }),
      ...page,
    };
  });
  const used = Object.entries(models).filter(([name]) => spelt.some(({ model }) => model === name));
  return { ...lesson, pages, ...(used.length > 0 && { models: Object.fromEntries(used) }) };
}

function filesOf({ files, workbench }: Source): Models[string] {
  const texts = Object.fromEntries(files.map(({ name, text }) => [name, text]));
  return workbench === null ? texts : { ...texts, [CODE_FILE]: workbench.code };
}

function modelNames({ pages }: LessonFile): string[] {
  return [...new Set(pages.flatMap(({ model }) => model ?? []))];
}

function freeModelName({ models = {} }: LessonFile, { files }: Source): string {
  const stem = files[0].name.replace(/\.\w+$/, '');
  // The schema passes over these keys.
  const isTaken = (name: string): boolean => name in models || name === 'prototype';
  let name = stem || 'model';
  for (let n = 2; isTaken(name) || isExample(name); n++) name = `${stem}-${n}`;
  return name;
}

/** Puts a page on that model and those settings in the place of `replaced` pages. */
export function placePage(
  lesson: LessonFile,
  index: number,
  replaced: 0 | 1,
  page: Page,
  setup: Setup,
): LessonFile {
  const known = modelNames(lesson).find((name) => sameSource(sourceOf(lesson, name), setup));
  const model = known ?? freeModelName(lesson, setup);
  const models = known ? lesson.models : { ...lesson.models, [model]: filesOf(setup) };
  const pages = speltOut(lesson);
  pages.splice(index, replaced, { ...page, model, settings: fullSettings(setup.settings) });
  return withPages({ ...lesson, models }, pages);
}

export function removePage(lesson: LessonFile, index: number): LessonFile {
  return withPages(
    lesson,
    speltOut(lesson).filter((_, i) => i !== index),
  );
}

export function movePage(lesson: LessonFile, from: number, to: number): LessonFile {
  const pages = speltOut(lesson);
  pages.splice(to, 0, ...pages.splice(from, 1));
  return withPages(lesson, pages);
}

/** Gives every page on that model another text. */
export function replaceModel(lesson: LessonFile, name: string, source: Source): LessonFile {
  return { ...lesson, models: { ...lesson.models, [name]: filesOf(source) } };
}

/** With a copy of each example that it names, so that no later release changes it. */
export function withOwnModels(lesson: LessonFile): LessonFile {
  const models = modelNames(lesson).map((name) => [name, filesOf(sourceOf(lesson, name))]);
  return { ...lesson, models: Object.fromEntries(models) };
}
