/** The words for the globals that the first screen does without: a table from each file. */
export const FURTHER_PHRASES = Object.values(
  import.meta.glob('./phrases/*.ts', { eager: true, import: 'phrases' }),
);
