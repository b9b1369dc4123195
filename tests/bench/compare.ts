import { median } from '../../solver-worker/experiment/experiment.ts';
import { type Options, printHeader, printRow, showBounded } from './measure.ts';
import type { Model } from './models.ts';
import { agree, type Result, SOLVERS } from './solvers.ts';

/** The compiler's WebAssembly is optimised over its first runs. */
const WARM_UPS = 10;
export const WARM_UP = `include "globals.mzn"; array[1..7] of var 1..7: x;
  constraint all_different(x) xor increasing(x); solve maximize sum(i in 1..7)(i * x[i]);`;

export const TITLES = { reify: 'Reify', gecode: 'Gecode', chuffed: 'Chuffed' };

/** Prints a table for each group of models. Returns false if two solvers disagree. */
export async function compare(models: Model[], solvers: string[], options: Options) {
  for (let i = 0; i < WARM_UPS; i++)
    for (const solver of solvers) await SOLVERS[solver](WARM_UP, options);
  const rivals = solvers.includes('reify') ? solvers.filter((solver) => solver !== 'reify') : [];
  let agreed = true;
  for (const group of new Set(models.map((model) => model.group))) {
    printHeader(
      `\`${group}/\``,
      ...solvers.map((solver) => `${TITLES[solver]}, s (compiling)`),
      ...solvers.map((solver) => `${TITLES[solver]}, nodes`),
      ...rivals.map((rival) => `${TITLES[rival]} / Reify`),
    );
    const rows: Record<string, Result>[] = [];
    for (const { name, text } of models.filter((model) => model.group === group)) {
      const row = await measureModel(text, solvers, options);
      const results = solvers.map((solver) => row[solver]);
      rows.push(row);
      printRow(
        name,
        ...results.map(showTime),
        ...results.map(({ nodes }) => nodes || ''),
        ...rivals.map((rival) => showRatio([row], rival)),
      );
      if (await agree(text, results)) continue;
      agreed = false;
      console.error(`The answers to ${name} differ.`);
    }
    if (rivals.length === 0) continue;
    const blanks = [...solvers, ...solvers].map(() => '');
    printRow(
      '**geometric mean**',
      ...blanks,
      ...rivals.map((rival) => `**${showRatio(rows, rival)}**`),
    );
  }
  return agreed;
}

/** The solvers take turns, so that a change in the machine's load touches them all. */
async function measureModel(text: string, solvers: string[], options: Options) {
  const runs = new Map(solvers.map((solver) => [solver, [] as Result[]]));
  for (let run = 0; run < options.runs; run++) {
    for (const [solver, results] of runs) {
      if (results.at(-1)?.solutions !== null) results.push(await SOLVERS[solver](text, options));
    }
  }
  const summarize = (results: Result[]): Result => ({
    ...results[0],
    time: median(results.map(({ time }) => time)),
    flatTime: median(results.map(({ flatTime }) => flatTime)),
  });
  return Object.fromEntries([...runs].map(([solver, results]) => [solver, summarize(results)]));
}

function showTime({ time, flatTime, solutions, crashed }: Result) {
  if (crashed) return 'crashed';
  return solutions === null
    ? `> ${time.toFixed(0)}`
    : `${time.toFixed(2)} (${flatTime.toFixed(2)})`;
}

/** A crashed run is left out. */
function showRatio(allRows: Record<string, Result>[], rival: string) {
  const rows = allRows.filter((row) => !row[rival].crashed);
  const [ours, theirs] = ['reify', rival].map((solver) =>
    rows.some((row) => row[solver].solutions === null),
  );
  return showBounded(
    rows.map((row) => row[rival].time / row.reify.time),
    ours,
    theirs,
  );
}
