/** What the main thread needs of the files. It must not load the parser, since the compiler waits for it. */
import { readFileSync, realpathSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { decodeSource } from '../compiler/decode.ts';
import { MAX_FILE_BYTES } from '../compiler/limits.ts';
import { ModelError } from '../diagnostic.ts';

/** The flags that say what to read. */
export interface InputFlags {
  readonly model?: readonly string[];
  readonly data?: readonly string[];
  readonly checker?: readonly string[];
  readonly searchDir?: readonly string[];
  readonly cmdlineData?: readonly string[];
  readonly cmdlineJsonData?: readonly string[];
  readonly inputFromStdin?: boolean;
  readonly inputIsFlatzinc?: boolean;
}

const REASONS: Readonly<Record<string, string>> = {
  ENOENT: 'there is no such file',
  EISDIR: 'it is a folder',
  EACCES: 'permission is denied',
};

/** The files that a command was given, as operands or by flags. */
export function pathsOf(operands: readonly string[], flags: InputFlags): string[] {
  const { model = [], data = [], checker = [] } = flags;
  return [...model, ...operands.filter((path) => path !== '-'), ...data, ...checker];
}

/** With its links followed, if it exists. */
export function realPathOf(path: string): string {
  try {
    return realpathSync(path);
  } catch {
    return resolve(path);
  }
}

export function read(path: string): string {
  try {
    if (statSync(path).size <= MAX_FILE_BYTES) return decodeSource(readFileSync(path));
  } catch (error) {
    const { code = '', message } = error as NodeJS.ErrnoException;
    throw new ModelError(`Cannot read ${path}: ${REASONS[code] ?? message}.`);
  }
  throw new ModelError(`${path} is too large: the limit is ${MAX_FILE_BYTES / 1e6} MB.`);
}
