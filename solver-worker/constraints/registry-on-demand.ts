import { ModelError } from '../diagnostic.ts';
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
      // A browser may remember a failed import, so only a reload is sure to try again.
      const { [exported]: lines } = await INDEXES[index]().catch(() => {
        const family = index.split('/')[1].replaceAll('-', '_');
        throw new ModelError(
          `The solver’s code for ${family} could not be downloaded. Check the connection and reload the page, which keeps your work.`,
        );
      });
      GLOBALS.push(...lines.filter((line) => !GLOBALS.includes(line)));
    }),
  );
}
