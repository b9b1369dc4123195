/** The one definition that the first screen needs. The rest of the glossary loads when it is asked. */
export const WATCH_HINT =
  'One fact that a witness needs, such as “x can be 3”. The check sleeps until such a fact is lost; then the watch fires, and the check looks for a new witness.';
