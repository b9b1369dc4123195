import type { SourceFile } from '../../run.ts';
import { maskComments } from './mask.ts';

const INCLUDE = /\binclude\s*"([^"\n]+)"/g;

export type FileKind = 'mzn' | 'dzn' | 'json' | 'fzn';

export function kindOf(name: string): FileKind | null {
  const kinds = ['mzn', 'dzn', 'json', 'fzn'] as const;
  return kinds.find((kind) => name.toLowerCase().endsWith(`.${kind}`)) ?? null;
}

export function isChecker(name: string): boolean {
  return /\.mzc(\.mzn)?$/i.test(name);
}

/** Mends line ends and a byte-order mark, and moves no character to another line or column. */
export function cleanFile({ name, text }: SourceFile): SourceFile {
  return { name, text: text.replace(/^\uFEFF/, ' ').replace(/\r\n?/g, '\n') };
}

/** The files that a text includes, as it names them. */
export function includedNames(text: string): string[] {
  if (!text.includes('include')) return [];
  return Array.from(maskComments(text).matchAll(INCLUDE), ([, name]) => name);
}

export function renameIncludes(text: string, rename: (name: string) => string): string {
  if (!text.includes('include')) return text;
  return [...maskComments(text).matchAll(INCLUDE)].reduceRight(
    (renamed, { 0: item, 1: name, index }) => {
      const end = index + item.length - 1;
      return renamed.slice(0, end - name.length) + rename(name) + renamed.slice(end);
    },
    text,
  );
}

/** The files that `file` includes, as paths from where its own name starts. */
export function includesOf(file: SourceFile): string[] {
  const folder = file.name.replace(/[^/]*$/, '');
  return includedNames(file.text).map((name) => normalizePath(folder + name));
}

export function normalizePath(path: string): string {
  const kept: string[] = [];
  for (const part of path.split('/')) {
    if (part === '..') kept.pop();
    else if (part !== '.' && part !== '') kept.push(part);
  }
  return kept.join('/');
}

/** The first .mzn file that no other includes. A solution checker is the last resort. */
export function mainModel(files: readonly SourceFile[]): SourceFile | undefined {
  const all = files.filter(({ name }) => kindOf(name) === 'mzn');
  const models = all.filter(({ name }) => !isChecker(name));
  if (models.length < 2) return models[0] ?? all[0];
  const included = new Set(
    models.flatMap((file) => includesOf(file).filter((name) => name !== normalizePath(file.name))),
  );
  return models.find(({ name }) => !included.has(normalizePath(name))) ?? models[0];
}

/** The given models and all of `files` that they include, however indirectly. */
export function withIncluded(
  models: readonly SourceFile[],
  files: readonly SourceFile[],
): SourceFile[] {
  const reached = new Set(models);
  for (const model of reached) {
    const names = includesOf(model);
    for (const file of files) if (names.includes(normalizePath(file.name))) reached.add(file);
  }
  return [...reached];
}
