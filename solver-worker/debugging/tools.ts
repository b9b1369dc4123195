/** The build of the page's worker puts tools-on-demand.ts in the place of this file. */
export * as tools from './answering.ts';
