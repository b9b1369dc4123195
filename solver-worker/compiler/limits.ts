/** The most characters in all of a model's files together. */
export const MAX_SOURCE_LENGTH = 50_000_000;

/** How long the page lets a compilation run, in milliseconds. */
export const PAGE_COMPILE_TIME = 20_000;

/** The same on the command line, unless `--time-limit` is given. */
export const COMMAND_COMPILE_TIME = 60_000;

/** The compiler's memory in the page, in bytes. On the command line WebAssembly's 2 GB apply. */
export const PAGE_COMPILER_MEMORY = 2 ** 30;

/** The most characters of plain FlatZinc that are still linked to their source lines for stepping. */
export const MAX_LENGTH_WITH_PATHS = 2_000_000;

/** The largest file that the command line reads, which only FlatZinc comes near. */
export const MAX_FILE_BYTES = 500_000_000;

/** The most elements in one comprehension or generator call. */
export const MAX_COMPREHENSION = 100_000_000;
