import { STANDARD_LIBRARY } from '../../solver-worker/compiler/flatten-job.ts';
import { launchNodeWorker } from '../../solver-worker/compiler/wasm/node-worker.ts';
import { Runner } from '../../solver-worker/compiler/wasm/runner.ts';

export interface Overload {
  readonly name: string;
  /** As `typeOf` spells them. */
  readonly types: string[];
}

const COMMENT = /\/\*[^]*?\*\/|%.*/g;
const PREDICATE = /\bpredicate\s+(\w+)\s*\(([^)]*)\)/g;

function normalise(parameter: string): string {
  return parameter
    .split(':')[0]
    .replace(/\$+\w+/g, 'int')
    .replace(/array\s*\[([^\]]*)\]\s*of/, (_, indexSets) => `[${indexSets.replace(/[^,]/g, '')}]`)
    .replace(/\s+/g, ' ')
    .trim();
}

/** Every predicate that `include "globals.mzn"` offers a model, read from the compiler itself. */
export async function pinnedPredicates(): Promise<Overload[]> {
  const runner = new Runner(launchNodeWorker);
  const texts = new Map<string, string>();
  for (let wanted = ['globals.mzn']; wanted.length > 0;) {
    const paths = wanted.map((name) => `${STANDARD_LIBRARY}/${name}`);
    const { outputs } = await runner.run({ args: ['--version'], files: {}, outputs: paths });
    wanted.forEach((name, i) => texts.set(name, outputs[paths[i]].replace(COMMENT, '')));
    const includes = [...texts.values()].join().match(/(?<=include\s+")[^"]+/g);
    wanted = [...new Set(includes)].filter((name) => !texts.has(name));
  }
  runner.dispose();

  const isPublic = (name: string) => !name.startsWith('fzn_');
  return [...texts]
    .flatMap(([file, text]) => (isPublic(file) ? [...text.matchAll(PREDICATE)] : []))
    .filter(([, name]) => isPublic(name))
    .map(([, name, parameters]) => ({
      name,
      types: parameters
        .match(/(?:\[[^\]]*\]|[^,])+/g)
        .map(normalise)
        .filter(Boolean),
    }));
}
