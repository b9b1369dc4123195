import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { runnerImport, type PluginOption } from 'vite';
import type { Compiler } from '../../solver-worker/compiler/compiler.ts';
import { fingerprint } from '../../solver-worker/compiler/fingerprint.ts';
import { favourQuickStart } from '../../solver-worker/compiler/wasm/node-worker.ts';
import { DEFAULT_SETTINGS, type SourceFile } from '../../solver-worker/run.ts';
import { bake, evaluate } from './bake.ts';
import { grammar } from './grammar.ts';

const MODULE = 'virtual:precompiled';
const RESOLVED = `\0${MODULE}`;

/** Compiles the examples during the build, so that the page can show them without the compiler. */
export function precompile(): PluginOption {
  let root = '';
  return {
    name: 'reify:precompile',
    configResolved: (config) => void (root = config.root),
    resolveId: (id) => (id === MODULE ? RESOLVED : null),
    async load(id) {
      if (id !== RESOLVED) return null;
      const loaders = (process.env.VITEST ? [] : await compileExamples(root)).map(
        ([key, path]) => `${JSON.stringify(key)}: () => import(${JSON.stringify(path)})`,
      );
      return `export const PRECOMPILED = { ${loaders.join(', ')} };`;
    },
  };
}

/** Returns each example's fingerprint and the module that holds its compilation. */
async function compileExamples(root: string): Promise<[key: string, path: string][]> {
  const examples = join(root, 'app/examples');
  const sources = join(root, 'solver-worker/compiler');
  const stubs = JSON.stringify(await evaluate(join(sources, 'stubs.baked.ts')));
  const manifest = readFileSync(join(root, 'package.json'), 'utf8');
  const cache = join(root, '.cache/precompiled', digestOf(sources, manifest + stubs));
  mkdirSync(cache, { recursive: true });

  let compiler: Compiler | undefined;
  const compiled: [string, string][] = [];
  for (const example of readdirSync(examples).filter((name) => name.endsWith('.mzn'))) {
    const file: SourceFile = {
      name: 'model.mzn',
      text: readFileSync(join(examples, example), 'utf8'),
    };
    const key = fingerprint(file, DEFAULT_SETTINGS);
    const path = join(cache, `example-${key}.js`);
    compiled.push([key, path]);
    if (existsSync(path)) continue;
    compiler ??= await loadCompiler(sources);
    const { program, diagnostics } = await compiler.compile([file], DEFAULT_SETTINGS, 'step');
    if (!program) throw new Error(`${example} does not compile: ${diagnostics[0].message}`);
    writeFileSync(path, `export default ${JSON.stringify({ program, diagnostics, flatTime: 0 })};`);
  }
  compiler?.dispose();
  return compiled;
}

/** Through Vite, since the compiler imports its library as text. */
async function loadCompiler(sources: string): Promise<Compiler> {
  favourQuickStart();
  const entry = join(sources, 'node-compiler.ts');
  const { module } = await runnerImport<{ createNodeCompiler(): Compiler }>(entry, {
    plugins: [{ ...bake(), apply: 'serve' }, grammar()],
  });
  return module.createNodeCompiler();
}

function digestOf(folder: string, otherInputs: string): string {
  const hash = createHash('sha256').update(otherInputs);
  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' }).sort()) {
    if (/\.(ts|mzn|grammar)$/.test(name))
      hash.update(name).update(readFileSync(join(folder, name)));
  }
  return hash.digest('hex').slice(0, 16);
}
