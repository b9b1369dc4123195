import { defineConfig, type Plugin } from 'vite';
import { KEEP_CONSTANTS } from './vite/constants.ts';
import { grammar } from './vite/grammar.ts';

const UNTRACED = '?untraced';

/** A module imported with `?untraced` is a second copy, imports included, with tracing cut out. */
function untraced(): Plugin {
  return {
    name: 'untraced',
    enforce: 'pre',
    async resolveId(source, importer) {
      if (!importer?.endsWith(UNTRACED) || !source.endsWith('.ts')) return null;
      const resolved = await this.resolve(source, importer.slice(0, -UNTRACED.length));
      return resolved && resolved.id + UNTRACED;
    },
    transform(code, id) {
      if (!id.endsWith(UNTRACED)) return null;
      return code.replace(/[\w.]*\bobserver(?=\?\.| [!=]== null)/g, 'null');
    },
  };
}

export default defineConfig({
  plugins: [grammar(), untraced()],
  publicDir: false,
  logLevel: 'error',
  build: {
    ssr: true,
    outDir: '.cache/bench',
    target: 'node20',
    rolldownOptions: {
      input: ['tests/bench/bench.ts', 'tests/bench/rival.ts'],
      output: KEEP_CONSTANTS,
    },
  },
});
