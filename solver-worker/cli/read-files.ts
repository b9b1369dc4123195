import { existsSync, readFileSync, statSync } from 'node:fs';
import { dirname, isAbsolute, posix, resolve, sep } from 'node:path';
import { decodeSource } from '../compiler/decode.ts';
import { MAX_FILE_BYTES } from '../compiler/limits.ts';
import { kindOf, renameIncludes } from '../compiler/source/files.ts';
import { ModelError } from '../diagnostic.ts';
import type { SourceFile } from '../run.ts';

export interface Input {
  /** Named by their absolute paths, so that an include can lead anywhere. */
  readonly files: readonly SourceFile[];
  /** The .mzn files that were given, as opposed to included. */
  readonly models: readonly string[];
}

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** Reads the files and all that they include. */
export function readFiles(paths: readonly string[], data: readonly string[] = []): Input {
  const files = new Map(paths.map((path) => [nameOf(path), read(path)]));
  const unknown = paths.find((path) => kindOf(path) === null);
  if (unknown) throw new ModelError(`${unknown} is not a .mzn, .dzn, .json or .fzn file.`);
  if (paths.some((path) => kindOf(path) === 'fzn') && files.size + data.length > 1) {
    throw new ModelError('A .fzn file is complete: give it alone.');
  }
  const models = [...files.keys()].filter((name) => kindOf(name) === 'mzn');

  // The loop also visits the entries that it adds.
  for (const [name, text] of files) {
    if (/\.(fzn|json)$/i.test(name)) continue;
    const follow = (included: string): string => {
      const path = nameOf(resolve(dirname(name), included));
      if (!existsSync(path)) return included;
      if (!files.has(path)) files.set(path, read(path));
      // The compiler has a file system of its own, in which only relative paths hold.
      return isAbsolute(included) ? posix.relative(`/${dirname(name)}`, `/${path}`) : included;
    };
    files.set(name, renameIncludes(text, follow));
  }
  if (data.length > 0)
    files.set('command-line.dzn', data.map((d) => d.replace(/;?\s*$/, ';')).join('\n'));
  return { files: Array.from(files, ([name, text]) => ({ name, text })), models };
}

function nameOf(path: string): string {
  return resolve(path).split(sep).join('/');
}

function read(path: string): string {
  try {
    if (statSync(path).size <= MAX_FILE_BYTES) return decodeSource(readFileSync(path));
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new ModelError(`Cannot read ${path}: ${REASONS[code] ?? message}.`);
  }
  throw new ModelError(`${path} is too large: the limit is ${MAX_FILE_BYTES / 1e6} MB.`);
}
