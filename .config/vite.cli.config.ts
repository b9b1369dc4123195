import { chmodSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { defineConfig, type Plugin } from 'vite';

const readJson = (path: string): Record<string, unknown> => JSON.parse(readFileSync(path, 'utf8'));

/** These replace files of the standard library, so they suit only the compiler that we bring. */
const REPLACEMENTS =
  /^(all_different|cumulative|disjunctive(_strict)?|decreasing|strictly_(in|de)creasing)\.mzn$/;
/** A native MiniZinc would use these by default, and can half-reify wrongly without our guard. */
const HALF_REIFIED = /^(?:%.*\r?\n)*predicate \w+_imp\([^;]*;\r?\n/gm;

function copyLibrary(from: string, to: string): void {
  mkdirSync(to, { recursive: true });
  for (const name of readdirSync(from).filter((name) => !REPLACEMENTS.test(name))) {
    writeFileSync(
      `${to}/${name}`,
      readFileSync(`${from}/${name}`, 'utf8').replace(HALF_REIFIED, ''),
    );
  }
}

/** Ships what a native MiniZinc needs to use the engine: a solver configuration and its library. */
function solverConfiguration(): Plugin {
  return {
    name: 'reify:solver-configuration',
    writeBundle() {
      chmodSync('dist/cli/reify.js', 0o755);
      rmSync('dist/minizinc', { recursive: true, force: true });
      for (const folder of ['common', 'native']) {
        copyLibrary(`solver-worker/compiler/mznlib/${folder}`, 'dist/minizinc/mznlib');
      }
      const { version } = readJson('package.json');
      const solver = { ...readJson('solver-worker/cli/reify.msc'), version };
      writeFileSync('dist/minizinc/reify.msc', JSON.stringify(solver, null, 2));
    },
  };
}

export default defineConfig({
  plugins: [solverConfiguration()],
  publicDir: false,
  // Everything is bundled. Only `minizinc` is a dependency, and its files are read when needed.
  ssr: { noExternal: true },
  build: {
    ssr: true,
    outDir: 'dist/cli',
    target: 'node20',
    rolldownOptions: {
      input: { reify: 'solver-worker/cli/main.ts', work: 'solver-worker/cli/work.ts' },
      output: { chunkFileNames: '[name].js' },
    },
  },
});
