import type { SourceFile, Strategy } from '../run.ts';
import { STUBS } from './stubs.baked.ts';

const FILES = import.meta.glob<string>('./mznlib/**/*.mzn', {
  query: '?raw',
  import: 'default',
  eager: true,
});

function writtenIn(folder: string): SourceFile[] {
  const prefix = `./mznlib/${folder}/`;
  return Object.entries(FILES)
    .filter(([path]) => path.startsWith(prefix))
    .map(([path, text]) => ({ name: path.slice(prefix.length), text }));
}

/** Adds two files for each native predicate, and includes the first wherever it is called. */
function withStubs(written: readonly SourceFile[]): SourceFile[] {
  const files = new Map(written.map(({ name, text }) => [name, text]));
  const append = (name: string, text: string): void =>
    void files.set(name, (files.get(name) ?? '') + text);
  for (const { predicate, text } of STUBS) {
    const [home, reified] = [`${predicate}.mzn`, `${predicate}_reif.mzn`];
    const call = new RegExp(`\\b${predicate}(_reif|_imp)?\\(`);
    const callers = written.filter((file) => call.test(file.text)).map(({ name }) => name);
    append(home, text);
    append(reified, `% The reified forms are declared in ${home}.\n`);
    for (const name of callers) {
      if (name !== home) append(name, `include "${home}";\n`);
    }
  }
  return [...files].map(([name, text]) => ({ name, text }));
}

const NATIVE = withStubs(writtenIn('native'));

/**
 * The library for a native MiniZinc, whose faults `portable/` mends. Of two files of one name, the
 * later counts.
 */
export function portableLibrary(): SourceFile[] {
  return [...writtenIn('common'), ...withStubs([...writtenIn('native'), ...writtenIn('portable')])];
}

/**
 * Our solver library. A file in it hides the standard library's file of the same name. Those under
 * `replacements/` hide files that a model includes, and so suit only the compiler that we bring.
 */
export function solverLibrary(strategy: Strategy): SourceFile[] {
  const folder = strategy === 'decomposition' ? 'decomposition' : 'native';
  return [
    ...writtenIn('common'),
    ...(folder === 'native' ? NATIVE : writtenIn(folder)),
    ...writtenIn('replacements/common'),
    ...writtenIn(`replacements/${folder}`),
  ];
}
