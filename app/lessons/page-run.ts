import {
  CODE_FILE,
  DEFAULT_SETTINGS,
  engineOf,
  learningOf,
  type Move,
  type Run,
  type Settings,
} from '../../solver-worker/api.ts';
import { exampleFiles } from './examples.ts';
import type { LessonFile } from './lesson-format.ts';
import { parseMove } from './move-text.ts';

/** A run, with the workbench code that its model may need. */
export interface PageRun extends Run {
  readonly workbench: { readonly code: string } | null;
}

type Source = Pick<PageRun, 'files' | 'workbench'>;

/** The lesson's own model of that name, or else the example. */
export function sourceOf({ models = {} }: LessonFile, name: string): Source {
  if (!Object.hasOwn(models, name)) return { files: exampleFiles(name), workbench: null };
  const { [CODE_FILE]: code, ...files } = models[name];
  return {
    files: Object.entries(files).map(([file, text]) => ({ name: file, text })),
    workbench: code === undefined ? null : { code },
  };
}

/** The model and the settings that have carried on to a page. */
export function setupOf(
  { pages }: LessonFile,
  page: number,
): { model: string; settings: Settings } {
  const soFar = pages.slice(0, page + 1);
  return {
    model: soFar.findLast(({ model }) => model !== undefined)?.model ?? '',
    settings: soFar.reduce((all, { settings }) => ({ ...all, ...settings }), DEFAULT_SETTINGS),
  };
}

/** The run that a page starts from. */
export function pageRun(lesson: LessonFile, page: number): PageRun {
  const { model, settings } = setupOf(lesson, page);
  const moves = lesson.pages[page].moves.map((text) => parseMove(text));
  return { ...sourceOf(lesson, model), settings, moves };
}

/** With every default spelt out. */
export function fullSettings(settings: Settings): Required<Settings> {
  const { strategy, watches, halfReify, freeSearch = false, seed = 0 } = settings;
  const [engine, learning] = [engineOf(settings), learningOf(settings)];
  return { strategy, watches, halfReify, engine, learning, freeSearch, seed };
}

/** Whether two runs have the same text. Empty files do not count. */
export function sameSource(a: Source, b: Source): boolean {
  const [ours, theirs] = [a, b].map(({ files }) => files.filter(({ text }) => text !== ''));
  return (
    a.workbench?.code === b.workbench?.code &&
    ours.length === theirs.length &&
    ours.every(({ text }, i) => text === theirs[i].text)
  );
}

export function sameSetup(a: PageRun, b: PageRun): boolean {
  const key = ({ settings }: Run): string => JSON.stringify(fullSettings(settings));
  return sameSource(a, b) && key(a) === key(b);
}

export function sameMoves(a: readonly Move[], b: readonly Move[]): boolean {
  const key = (moves: readonly Move[]): string =>
    JSON.stringify(moves.map(({ variable, relation, value }) => [variable, relation, value]));
  return key(a) === key(b);
}

/** The moves that follow the given ones; null if some of those have been taken back. */
export function movesAfter(given: readonly Move[], made: readonly Move[]): readonly Move[] | null {
  return sameMoves(given, made.slice(0, given.length)) ? made.slice(given.length) : null;
}

export function sameRun(a: PageRun, b: PageRun): boolean {
  return sameSetup(a, b) && sameMoves(a.moves, b.moves);
}
