import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import type { Plugin } from 'vite';
import type * as Catalogue from '../../solver-worker/compiler/catalogue.ts';
import type * as Files from '../../solver-worker/compiler/source/files.ts';
import {
  favourQuickStart,
  launchNodeWorker,
} from '../../solver-worker/compiler/wasm/node-worker.ts';
import { Runner } from '../../solver-worker/compiler/wasm/runner.ts';
import type { SourceFile } from '../../solver-worker/run.ts';
import { evaluate } from './bake.ts';

/** Two modules, so that the workbench does not download the editor's words. */
const [CATALOGUE, AUDITED] = ['virtual:catalogue', 'virtual:audited'];
const FOLDER = '/usr/share/minizinc/std';

/** The package keeps its library compressed, so the compiler is asked for the files. */
async function unpack(): Promise<SourceFile[]> {
  const { includedNames } = await evaluate<typeof Files>('solver-worker/compiler/source/files.ts');
  favourQuickStart();
  const runner = new Runner(launchNodeWorker);
  const files: SourceFile[] = [];
  try {
    for (let wanted = ['globals.mzn']; wanted.length > 0;) {
      const paths = wanted.map((name) => `${FOLDER}/${name}`);
      const { outputs } = await runner.run({ args: ['--version'], files: {}, outputs: paths });
      files.push(...wanted.map((name, i) => ({ name, text: outputs[paths[i]] ?? '' })));
      const included = new Set(files.flatMap(({ text }) => includedNames(text)));
      wanted = [...included].filter((name) => files.every((file) => file.name !== name));
    }
  } finally {
    runner.dispose();
  }
  return files.filter(({ name }) => !name.startsWith('fzn_'));
}

/** `globals.mzn` of the pinned MiniZinc, and the files for models that it includes. */
async function pinnedLibrary(root: string): Promise<SourceFile[]> {
  const { dependencies } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const cache = join(root, `.cache/minizinc-${dependencies.minizinc}-globals.json`);
  if (!existsSync(cache)) {
    mkdirSync(dirname(cache), { recursive: true });
    writeFileSync(`${cache}.${process.pid}`, JSON.stringify(await unpack()));
    renameSync(`${cache}.${process.pid}`, cache);
  }
  return JSON.parse(readFileSync(cache, 'utf8'));
}

/** Makes the list of globals for the editor and the audit, from that library and our definitions. */
export function catalogue(): Plugin {
  let root = '';
  return {
    name: 'reify:catalogue',
    configResolved: (config) => void (root = config.root),
    resolveId: (id) => (id === CATALOGUE || id === AUDITED ? `\0${id}` : null),
    async load(id) {
      if (id !== `\0${CATALOGUE}` && id !== `\0${AUDITED}`) return null;
      const source = join(root, 'solver-worker/compiler/catalogue.ts');
      const { audited, catalogueOf } = await evaluate<typeof Catalogue>(source);
      if (id === `\0${AUDITED}`) return `export const AUDITED = ${JSON.stringify(audited())};`;
      return `export const CATALOGUE = ${JSON.stringify(catalogueOf(await pinnedLibrary(root)))};`;
    },
  };
}
