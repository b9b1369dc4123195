/** The build of the page's worker puts searches-on-demand.ts in the place of this file. */
export { createSearch } from '../learning/learning-search.ts';
