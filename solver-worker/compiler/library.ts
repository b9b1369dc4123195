import type { SourceFile, Strategy } from '../run.ts';

const FILES = import.meta.glob<string>('./mznlib/**/*.mzn', {
  query: '?raw',
  import: 'default',
  eager: true,
});

/**
 * Our solver library. A file in it hides the standard library's file of the same name. Those under
 * `replacements/` hide files that a model includes, and so suit only the compiler that we bring.
 */
export function solverLibrary(strategy: Strategy): SourceFile[] {
  const folders = ['common', strategy === 'decomposition' ? 'decomposition' : 'native'];
  return [...folders, ...folders.map((folder) => `replacements/${folder}`)].flatMap((folder) => {
    const prefix = `./mznlib/${folder}/`;
    return Object.entries(FILES)
      .filter(([path]) => path.startsWith(prefix))
      .map(([path, text]) => ({ name: path.slice(prefix.length), text }));
  });
}
