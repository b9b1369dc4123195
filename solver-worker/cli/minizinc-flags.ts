/** The other ways in which MiniZinc lets its users give a flag: by another name, or in a file. */
import { dirname, resolve } from 'node:path';
import type { Command } from 'commander';
import { ModelError } from '../diagnostic.ts';
import { read } from './paths.ts';
import { report } from './terminal.ts';

const SYNONYMS: Readonly<Partial<Record<string, string>>> = {
  '--all': '--all-solutions',
  '--all-solns': '--all-solutions',
  '--intermediate-solutions': '--intermediate',
  '-n-i': '--no-intermediate',
  '--no-intermediate-solutions': '--no-intermediate',
  '--solver-statistics': '--statistics',
  '--compiler-statistics': '--statistics',
  '--seed': '--random-seed',
  '--solution-checker': '--checker',
  '-l': '--verbose',
  '--verbose-solving': '--verbose',
  '--verbose-compilation': '--verbose',
};

/** In a parameter file, their values are relative to that file. */
const TAKE_PATHS = ['--model', '--data', '--checker', '--search-dir', '--output-to-file'];
const STRING_OR_COMMENT = /("(?:[^"\\]|\\.)*")|(?:\/\/|%).*|\/\*[^]*?\*\//g;

/** The arguments of a command, with each flag by its own name, and each .mpc file spelt out. */
export function inOwnTerms(args: readonly string[], command: Command): string[] {
  const optionOf = (flag: string): Command['options'][number] | undefined =>
    command.options.find(({ short, long }) => flag === short || flag === long);

  function flagsIn(path: string): string[] {
    return Object.entries(readParameters(path)).flatMap(([key, given]) => {
      const flag = ownName(key.startsWith('-') ? key : `--${key}`);
      const option = optionOf(flag);
      if (option === undefined) {
        const message = `${path} sets "${key}", which means nothing to Reify and is ignored.`;
        if (given !== false) report({ severity: 'warning', message });
        return [];
      }
      if (!option.required) return given === false ? [] : [flag];
      return [given].flat().flatMap((value) => {
        const text = typeof value === 'string' ? value : JSON.stringify(value);
        return [flag, TAKE_PATHS.includes(option.long ?? '') ? resolve(dirname(path), text) : text];
      });
    });
  }

  const own: string[] = [];
  for (let i = 0; i < args.length; i++) {
    const arg = ownName(args[i]);
    if (arg === '--') return [...own, ...args.slice(i)];
    if (arg === '--param-file' && i + 1 < args.length) own.push(...flagsIn(args[++i]));
    else if (optionOf(arg)?.required) own.push(arg, ...args.slice(++i, i + 1));
    else own.push(...(/^[^-].*\.mpc$/i.test(arg) ? flagsIn(arg) : [arg]));
  }
  return own;
}

function ownName(arg: string): string {
  return arg.replace(/^-[^=]+/, (flag) => SYNONYMS[flag] ?? flag);
}

function readParameters(path: string): Record<string, unknown> {
  const text = read(path).trim().replace(STRING_OR_COMMENT, '$1');
  let parsed: unknown;
  try {
    parsed = JSON.parse(text);
  } catch (error) {
    throw new ModelError(`${path} is not valid JSON: ${(error as Error).message}.`);
  }
  if (typeof parsed === 'object' && parsed !== null && !Array.isArray(parsed)) return { ...parsed };
  throw new ModelError(`${path} must hold a JSON object, such as {"all-solutions": true}.`);
}
