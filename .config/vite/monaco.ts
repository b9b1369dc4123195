import type { Plugin } from 'vite';

const WORKER_HELPER = /\/monaco-editor\/esm\/vs\/internal\/common\/workers\.js$/;
const BARE_IMPORT = /^import '.*';$/gm;

/**
 * Monaco's TypeScript support imports every feature of the editor on the side. They would come
 * after the first editor has started, which is too late to register the services that they need.
 */
export function onlyChosenMonacoFeatures(): Plugin {
  return {
    name: 'reify:monaco',
    transform: {
      filter: { id: WORKER_HELPER },
      handler: (code) => code.replace(BARE_IMPORT, ''),
    },
  };
}
