import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build, type PluginOption, type Rolldown } from 'vite';
import { FRAME_SCRIPT } from '../../app/workbench/sandbox/frame.ts';
import { grammar } from './grammar.ts';

const ID = 'virtual:sandbox';
const inSolver = (file: string): string =>
  fileURLToPath(new URL(`../../solver-worker/${file}`, import.meta.url));

/** The sandbox's frame inherits the page's policy, whose `script-src` must therefore list this. */
export const SANDBOX_SCRIPT_HASH = `'sha256-${createHash('sha256').update(FRAME_SCRIPT).digest('base64')}'`;

/**
 * The sandbox can fetch nothing, so the page hands it the solver as text. This makes that text,
 * and the declarations of what the user's code may call, into a module.
 */
export function sandbox(): PluginOption {
  return {
    name: 'reify:sandbox',
    resolveId: (id) => (id === ID ? `\0${ID}` : null),
    async load(id) {
      if (id !== `\0${ID}`) return null;
      const [{ output }] = (await build({
        configFile: false,
        logLevel: 'warn',
        publicDir: false,
        plugins: [grammar()],
        build: {
          write: false,
          lib: { entry: inSolver('sandbox-worker.ts'), formats: ['iife'], name: 'sandbox' },
        },
      })) as Rolldown.RolldownOutput[];
      const [{ code, moduleIds }] = output;
      for (const file of moduleIds) if (!file.startsWith('\0')) this.addWatchFile(file);
      const declarations = readFileSync(inSolver('workbench/user-api.d.ts'), 'utf8');
      return `export const runtime = ${JSON.stringify(code)};
        export const declarations = ${JSON.stringify(declarations)};`;
    },
  };
}
