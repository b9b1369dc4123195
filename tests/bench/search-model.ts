import { Engine } from '../../solver-worker/engine/engine.ts';
import type { FlatModel } from '../../solver-worker/flatzinc/model.ts';
import { postModel } from '../../solver-worker/flatzinc/post.ts';
import { writeSolution } from '../../solver-worker/flatzinc/solution.ts';
import { createSearch } from '../../solver-worker/learning/learning-search.ts';
import { DEFAULT_SETTINGS } from '../../solver-worker/run.ts';

const SETTINGS = { ...DEFAULT_SETTINGS, learning: 'adaptive' } as const;

/** Searches for all solutions, or else the first or the best, until `isOver` says to stop. */
export function searchModel(model: FlatModel, all: boolean, isOver: () => boolean) {
  const engine = new Engine();
  const posted = postModel(model, engine, SETTINGS);
  const search = createSearch(engine, posted, SETTINGS);
  const solutions: string[] = [];
  let finished = false;
  while (!finished && !isOver()) {
    const progress = search.advance(10_000);
    finished = progress === 'done';
    if (progress !== 'solution') continue;
    if (!all) solutions.length = 0;
    solutions.push(writeSolution(model, (x) => engine.min(posted.variables[x])));
    finished = !all && posted.objective === null;
  }
  return { solutions, finished, nodes: search.nodes, best: search.best };
}
