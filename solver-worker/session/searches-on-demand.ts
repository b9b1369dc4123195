import { failedDownload } from '../diagnostic.ts';
import { Search } from '../engine/search/search.ts';
import type * as Learning from '../learning/learning-search.ts';
import { learningOf, type Settings } from '../run.ts';

/* The build of the page's worker puts this file in the place of searches.ts. */

let learning: typeof Learning | null = null;

/** Downloads the search that these settings ask for. */
export async function loadSearch(settings: Settings): Promise<void> {
  if (learningOf(settings) === 'off') return;
  learning ??= await import('../learning/learning-search.ts').catch(() =>
    failedDownload('learning'),
  );
}

export const createSearch: typeof Learning.createSearch = (engine, plan, settings, rootFailed) => {
  if (learningOf(settings) === 'off') return new Search(engine, plan, rootFailed);
  if (learning === null) throw new Error('Learning has not been downloaded.');
  return learning.createSearch(engine, plan, settings, rootFailed);
};
