import { Engine } from '../../solver-worker/engine/engine.ts';
import { Search } from '../../solver-worker/engine/search/search.ts';
import type { FlatModel } from '../../solver-worker/flatzinc/model.ts';
import { postModel } from '../../solver-worker/flatzinc/post.ts';
import { writeSolution } from '../../solver-worker/flatzinc/solution.ts';
import type { Settings } from '../../solver-worker/run.ts';

/** Searches for the first or the best solution, until `isOver` says to stop. */
export function searchModel(model: FlatModel, settings: Settings, isOver: () => boolean) {
  const engine = new Engine();
  const posted = postModel(model, engine, settings);
  const search = new Search(engine, posted);
  let solution: string | null = null;
  let finished = false;
  while (!finished && !isOver()) {
    const progress = search.advance(10_000);
    if (progress === 'solution') {
      solution = writeSolution(model, (x) => engine.min(posted.variables[x]));
    }
    finished = progress === 'done' || (progress === 'solution' && posted.objective === null);
  }
  return { solution, finished, nodes: search.nodes, propagations: engine.propagations };
}
