import { build, type Plugin, type Rolldown } from 'vite';
import { grammar } from './grammar.ts';

type Exports = Record<string, unknown>;

/** Bundles a module and runs it, which is many times quicker than running it file by file. */
export async function evaluate<T = Exports>(file: string): Promise<T> {
  const { output } = (await build({
    configFile: false,
    logLevel: 'warn',
    publicDir: false,
    plugins: [grammar()],
    // Code that is run from memory can import no package.
    ssr: { noExternal: true },
    build: { ssr: file, write: false, rolldownOptions: { output: { codeSplitting: false } } },
  })) as Rolldown.RolldownOutput;
  return import(`data:text/javascript;base64,${Buffer.from(output[0].code).toString('base64')}`);
}

/**
 * A `*.baked.ts` module exports nothing but JSON data. A build runs it and ships that data, without
 * the code that made it. Tests and the development server import it like any other.
 */
export function bake(): Plugin {
  return {
    name: 'reify:bake',
    apply: 'build',
    load: {
      filter: { id: /\.baked\.ts$/ },
      handler: async (file) =>
        Object.entries(await evaluate(file))
          .map(([name, value]) => `export const ${name} = ${JSON.stringify(value)};`)
          .join('\n'),
    },
  };
}
