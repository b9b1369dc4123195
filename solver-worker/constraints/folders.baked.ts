import { GLOBALS } from './registry.ts';

const INDEXES = import.meta.glob<Record<string, unknown>>(['./*/index.ts', '!./builtins/*'], {
  eager: true,
});

/** The predicates that one of a folder's exports gives to the registry. */
function predicatesOf(exported: unknown): string[] {
  const members = Object.values(exported ?? {});
  return GLOBALS.filter((global) => members.includes(global)).map(({ predicate }) => predicate);
}

/** Where each line of the registry comes from, and what it defines. */
export const FOLDERS: readonly { index: string; exported: string; predicates: string[] }[] =
  Object.entries(INDEXES)
    .flatMap(([index, exports]) =>
      Object.entries(exports).map(([exported, value]) => ({
        index,
        exported,
        predicates: predicatesOf(value),
      })),
    )
    .filter(({ predicates }) => predicates.length > 0);
