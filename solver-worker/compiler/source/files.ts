import type { SourceFile } from '../../run.ts';
import { isChecker, kindOf, normalizePath } from './file-kinds.ts';
import { insideOf } from './mask.ts';
import type { Piece } from './pieces.ts';
import { childOf, syntaxOf } from './syntax.ts';

/** Mends line ends and a byte-order mark, and moves no character to another line or column. */
export function cleanFile({ name, text }: SourceFile): SourceFile {
  return { name, text: text.replace(/^\uFEFF/, ' ').replace(/\r\n?/g, '\n') };
}

/** Where a file names those that it includes. Data, which can be long, is not even parsed. */
function includesIn(file: SourceFile): Piece[] {
  if (!file.text.includes('include')) return [];
  const items = syntaxOf(file).top.filter(({ kind }) => kind === 'Include');
  const names = items.flatMap((item) => childOf(item, 'String') ?? []).map(insideOf);
  return names.filter(({ start, end }) => start < end);
}

function nameAt({ text }: SourceFile, { start, end }: Piece): string {
  return text.slice(start, end).replace(/\\([\\"'])/g, '$1');
}

/** The files that a text includes, as it names them. */
export function includedNames(text: string): string[] {
  const file = { name: '', text };
  return includesIn(file).map((piece) => nameAt(file, piece));
}

export function renameIncludes(text: string, rename: (name: string) => string): string {
  const file = { name: '', text };
  return includesIn(file).reduceRight((renamed, piece) => {
    const name = rename(nameAt(file, piece)).replace(/[\\"]/g, '\\$&');
    return renamed.slice(0, piece.start) + name + renamed.slice(piece.end);
  }, text);
}

/** The files that `file` includes, as paths from where its own name starts. */
export function includesOf(file: SourceFile): string[] {
  const folder = file.name.replace(/[^/]*$/, '');
  return includesIn(file).map((piece) => normalizePath(folder + nameAt(file, piece)));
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
