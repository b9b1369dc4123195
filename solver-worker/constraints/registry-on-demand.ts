import { failedDownload } from '../diagnostic.ts';
import type { GlobalDefinition } from './definition.ts';
import { FOLDERS } from './folders.baked.ts';

/* The build of the page's worker puts this file in the place of registry.ts. It starts empty. */

export const GLOBALS: GlobalDefinition[] = [];

const INDEXES = import.meta.glob<Record<string, readonly GlobalDefinition[]>>([
  './*/index.ts',
  '!./builtins/*',
]);

/** Downloads the folders that define these FlatZinc predicates. Other names are passed over. */
export async function loadGlobals(names: ReadonlySet<string>): Promise<void> {
  const isCalled = (predicate: string): boolean =>
    ['', '_reif', '_imp'].some((form) => names.has(predicate + form));
  const wanted = FOLDERS.filter(({ predicates }) => predicates.some(isCalled));
  await Promise.all(
    wanted.map(async ({ index, exported }) => {
      const family = index.split('/')[1].replaceAll('-', '_');
      const { [exported]: lines } = await INDEXES[index]().catch(() => failedDownload(family));
      GLOBALS.push(...lines.filter((line) => !GLOBALS.includes(line)));
    }),
  );
}
