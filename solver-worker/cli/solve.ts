import type { Program } from '../compiler/compiler.ts';
import { plainFormat } from '../compiler/output/plain-output.ts';
import { readProgram } from '../compiler/read-program.ts';
import { Engine } from '../engine/engine.ts';
import { limitWarning } from '../flatzinc/limit-warning.ts';
import { locateError, postModel } from '../flatzinc/post.ts';
import { writeSolution } from '../flatzinc/solution.ts';
import { createSearch, LearningSearch } from '../learning/learning-search.ts';
import { ENGINE_OPTIONS } from '../run.ts';
import { Invocation } from './invocation.ts';
import { SolutionPrinter } from './solution-printer.ts';
import { print, writeStatistics } from './terminal.ts';
import type { Flags } from './thread.ts';

/** Propagator runs and decisions between two looks at the clock. */
const BUDGET = 200;
const UNKNOWN = '=====UNKNOWN=====\n';

export async function solve(paths: readonly string[], flags: Flags): Promise<void> {
  const invocation = new Invocation(paths, flags, 'solve');
  const compilation = await invocation.compile('solve');
  if (!compilation) return print(UNKNOWN);
  const { program, flatTime, printed } = compilation;
  await print(printed?.stdout ?? '');
  if (!program) return;
  await solveProgram(invocation, program, flatTime).catch((error: unknown) =>
    invocation.reportFailure(error, program),
  );
}

async function solveProgram(
  invocation: Invocation,
  program: Program,
  flatTime: number,
): Promise<void> {
  const { compiler, flags, settings } = invocation;
  const start = performance.now();
  const model = readProgram(program);
  const engine = new Engine(ENGINE_OPTIONS[flags.engine]);
  const posted = postModel(model, engine, settings);
  const search = createSearch(engine, posted, settings);
  const initialised = performance.now();

  const isOptimising = posted.objective !== null;
  const limit = invocation.solutionLimit(isOptimising);
  const printsEach =
    !isOptimising || flags.allSolutions || flags.intermediate || flags.numSolutions !== undefined;
  const isPlain = program.outputModel === null || plainFormat(program.outputModel) !== null;
  const printer = new SolutionPrinter(
    (batch) => compiler.format(program, batch),
    isOptimising || !isPlain,
  );
  let best: string | null = null;
  let searched = initialised;
  try {
    while (!invocation.isStopped && printer.printed < limit) {
      const progress = search.advance(BUDGET);
      searched = performance.now();
      if (progress === 'done') break;
      if (progress === 'solution') {
        const solution = writeSolution(model, (x) => engine.min(posted.variables[x]));
        if (printsEach) printer.add(solution);
        else best = solution;
        if (printer.printed + printer.unsettled >= limit) await printer.finish();
        else if (printer.isBehind) await printer.catchUp();
      }
      if (!invocation.isSliceOver) continue;
      printer.start();
      await invocation.breathe();
    }
  } catch (error) {
    throw locateError(error, model);
  } finally {
    if (best !== null) printer.add(best);
    await printer.finish();
  }

  if (search.outcome === 'unsatisfiable') await print('=====UNSATISFIABLE=====\n');
  else if (search.outcome !== null) await print('==========\n');
  else if (printer.printed === 0) await print(UNKNOWN);
  const warning = limitWarning(model, posted, engine, search);
  if (warning) await invocation.report(warning, program);
  if (!flags.statistics) return;
  await print(
    writeStatistics({
      flatTime: flatTime.toFixed(3),
      initTime: ((initialised - start) / 1000).toFixed(3),
      solveTime: ((searched - initialised) / 1000).toFixed(3),
      solutions: search.solutions,
      nSolutions: printer.printed,
      objective: search.best,
      variables: model.variables.length,
      propagators: engine.propagators.length,
      propagations: engine.propagations,
      checks: engine.checks,
      nodes: search.nodes,
      failures: search.failures,
      peakDepth: search.peakDepth,
      nogoods: search instanceof LearningSearch ? search.learnt : 0,
      backjumps: search instanceof LearningSearch ? search.backjumps : 0,
      restarts: search.restarts,
    }),
  );
}
