/**
 * Output options for whatever runs the engine. Vite would turn each top-level `const` into a `var`,
 * which V8 cannot fold into the code that reads it: search is then 4 to 9% slower.
 */
export const KEEP_CONSTANTS = { topLevelVar: false } as const;
