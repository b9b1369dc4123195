import {
  DEFAULT_SETTINGS,
  engineOf,
  learningOf,
  type ModelView,
  type Move,
  type Relation,
  type Run,
  type Var,
} from '../../solver-worker/api.ts';
import { exampleFiles } from './catalog.ts';
import type { Lesson } from './lesson-format.ts';

const BOOLEANS: Readonly<Record<string, number>> = { false: 0, true: 1 };

export function variableNamed(model: ModelView, name: string): Var {
  const x = model.variables.findIndex((variable) => variable.name === name);
  if (x < 0) throw new Error(`This model has no variable called ${name}.`);
  return x;
}

/** Reads `x[2] != 3`. A value may be an enum's name only when the model is given. */
export function parseMove(text: string, model: ModelView | null = null): Move {
  const [, variable, relation, word] = /^(.+) (=|!=|<=|>=) (\S+)$/.exec(text) ?? [];
  const names = model?.variables[variableNamed(model, variable)].valueNames;
  const value = names?.includes(word) ? names.indexOf(word) + 1 : (BOOLEANS[word] ?? Number(word));
  if (!Number.isInteger(value)) throw new Error(`Cannot read the move "${text}".`);
  return { variable, relation: relation as Relation, value };
}

/** The run that a page starts from. */
export function pageRun({ pages }: Lesson, page: number): Run {
  const soFar = pages.slice(0, page + 1);
  return {
    files: exampleFiles(soFar.findLast(({ model }) => model !== undefined)?.model ?? ''),
    settings: soFar.reduce((all, { settings }) => ({ ...all, ...settings }), DEFAULT_SETTINGS),
    moves: pages[page].moves.map((text) => parseMove(text)),
  };
}

/** Whether two runs have the same text and settings. Empty files do not count. */
export function sameSetup(a: Run, b: Run): boolean {
  const key = ({ files, settings }: Run): string =>
    JSON.stringify([
      files.flatMap(({ text }) => text || []),
      settings.strategy,
      settings.watches,
      settings.halfReify,
      engineOf(settings),
      learningOf(settings),
      settings.freeSearch ?? false,
    ]);
  return key(a) === key(b);
}

export function sameMoves(a: readonly Move[], b: readonly Move[]): boolean {
  const key = (moves: readonly Move[]): string =>
    JSON.stringify(moves.map(({ variable, relation, value }) => [variable, relation, value]));
  return key(a) === key(b);
}

export function sameRun(a: Run, b: Run): boolean {
  return sameSetup(a, b) && sameMoves(a.moves, b.moves);
}
