import { existsSync, readFileSync } from 'node:fs';
import { dirname, isAbsolute, posix, resolve, sep } from 'node:path';
import { decodeSource } from '../compiler/decode.ts';
import { isChecker, kindOf } from '../compiler/source/file-kinds.ts';
import { renameIncludes } from '../compiler/source/files.ts';
import { ModelError } from '../diagnostic.ts';
import type { SourceFile } from '../run.ts';
import { type InputFlags, pathsOf, read, realPathOf } from './paths.ts';

export interface Input {
  /** Named by their absolute paths, so that an include can lead anywhere. */
  readonly files: readonly SourceFile[];
  /** The .mzn files that were given, as opposed to included. */
  readonly models: readonly string[];
}

/** Reads the files and all that they include. */
export function readFiles(operands: readonly string[], flags: InputFlags): Input {
  const { cmdlineData = [], cmdlineJsonData = [], searchDir = [] } = flags;
  const paths = pathsOf(operands, flags);
  const files = new Map(paths.map((path) => [nameOf(path), read(path)]));
  const unknown = paths.find((path) => kindOf(path) === null && !isChecker(path));
  if (unknown) throw new ModelError(`${unknown} is not a .mzn, .dzn, .json or .fzn file.`);
  const misnamed = flags.checker?.find((path) => !isChecker(path));
  if (misnamed) throw new ModelError(`${misnamed} is not a .mzc or .mzc.mzn file.`);
  const realNames = new Map(paths.map((path) => [realPathOf(path), nameOf(path)]));
  if (flags.inputFromStdin || operands.includes('-'))
    files.set(nameOf(flags.inputIsFlatzinc ? 'stdin.fzn' : 'stdin.mzn'), readStandardInput());
  const names = [...files.keys()];
  const count = files.size + cmdlineData.length + cmdlineJsonData.length;
  if (names.some((name) => kindOf(name) === 'fzn') && count > 1) {
    throw new ModelError('A .fzn file is complete: give it alone.');
  }
  if (names.filter(isChecker).length > 1)
    throw new ModelError('Give one solution checker at most.');
  const written = names.filter((name) => kindOf(name) === 'mzn');
  const models = written.length > 1 ? written.filter((name) => !isChecker(name)) : written;

  // The loop also visits the entries that it adds.
  for (const [name, text] of files) {
    if (/\.(fzn|json)$/i.test(name)) continue;
    const folders = [dirname(realPathOf(name)), dirname(name), ...searchDir];
    const follow = (included: string): string => {
      const found = folders.map((folder) => resolve(folder, included)).find(existsSync);
      if (found === undefined) return included;
      const beside = nameOf(resolve(dirname(name), included));
      const real = realPathOf(found);
      const path = realNames.get(real) ?? (realPathOf(beside) === real ? beside : nameOf(found));
      realNames.set(real, path);
      if (!files.has(path)) files.set(path, read(path));
      // The compiler has a file system of its own, in which only relative paths hold.
      const isAsWritten = path === beside && !isAbsolute(included);
      return isAsWritten ? included : `./${posix.relative(`/${dirname(name)}`, `/${path}`)}`;
    };
    files.set(name, renameIncludes(text, follow));
  }
  if (cmdlineData.length > 0)
    files.set('command-line.dzn', cmdlineData.map((d) => d.replace(/;?\s*$/, ';')).join('\n'));
  cmdlineJsonData.forEach((json, i) => files.set(`command-line-${i + 1}.json`, json));
  return { files: Array.from(files, ([name, text]) => ({ name, text })), models };
}

function readStandardInput(): string {
  try {
    return decodeSource(readFileSync(0));
  } catch (error) {
    throw new ModelError(`Cannot read standard input: ${(error as Error).message}.`);
  }
}

function nameOf(path: string): string {
  return resolve(path).split(sep).join('/');
}
