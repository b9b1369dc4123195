import { chmodSync, mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { defineConfig, type Plugin } from 'vite';
import type { SourceFile } from '../solver-worker/run.ts';
import { bake, evaluate } from './vite/bake.ts';
import { KEEP_CONSTANTS } from './vite/constants.ts';
import { grammar } from './vite/grammar.ts';

const readJson = (path: string): Record<string, unknown> => JSON.parse(readFileSync(path, 'utf8'));

/** A native MiniZinc would use these by default, and can half-reify wrongly without our guard. */
const HALF_REIFIED = /^(?:%.*\r?\n)*predicate \w+_imp\([^;]*;\r?\n/gm;

async function writeLibrary(to: string): Promise<void> {
  const { portableLibrary } = await evaluate<{ portableLibrary(): SourceFile[] }>(
    'solver-worker/compiler/library.ts',
  );
  mkdirSync(to, { recursive: true });
  for (const { name, text } of portableLibrary()) {
    writeFileSync(`${to}/${name}`, text.replace(HALF_REIFIED, ''));
  }
}

/** Ships what a native MiniZinc needs to use the engine: a solver configuration and its library. */
function solverConfiguration(): Plugin {
  return {
    name: 'reify:solver-configuration',
    async writeBundle() {
      chmodSync('dist/cli/reify.js', 0o755);
      rmSync('dist/minizinc', { recursive: true, force: true });
      await writeLibrary('dist/minizinc/mznlib');
      const { version } = readJson('package.json');
      const solver = { ...readJson('solver-worker/cli/reify.msc'), version };
      writeFileSync('dist/minizinc/reify.msc', JSON.stringify(solver, null, 2));
    },
  };
}

export default defineConfig({
  plugins: [bake(), grammar(), solverConfiguration()],
  publicDir: false,
  // Everything is bundled. Only `minizinc` is a dependency, and its files are read when needed.
  ssr: { noExternal: true },
  build: {
    ssr: true,
    outDir: 'dist/cli',
    target: 'node20',
    rolldownOptions: {
      input: {
        reify: 'solver-worker/cli/main.ts',
        work: 'solver-worker/cli/work.ts',
        'audit-process': 'solver-worker/cli/audit-process.ts',
      },
      output: { chunkFileNames: '[name].js', ...KEEP_CONSTANTS },
    },
  },
});
