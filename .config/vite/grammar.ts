import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import type { Plugin } from 'vite';

const CACHE = '.cache/parsers';

/** A `.grammar` file is a module that exports its Lezer parser. Making one takes seconds, so it is kept. */
export function grammar(): Plugin {
  return {
    name: 'reify:grammar',
    transform: {
      filter: { id: /\.grammar$/ },
      async handler(text, fileName) {
        const hash = createHash('sha256').update(text).update(readFileSync('package-lock.json'));
        const path = `${CACHE}/${hash.digest('hex').slice(0, 16)}.js`;
        if (!existsSync(path)) {
          const { buildParserFile } = await import('@lezer/generator');
          mkdirSync(CACHE, { recursive: true });
          writeFileSync(`${path}.${process.pid}`, buildParserFile(text, { fileName }).parser);
          renameSync(`${path}.${process.pid}`, path);
        }
        return { code: readFileSync(path, 'utf8'), map: null, moduleType: 'js' };
      },
    },
  };
}
