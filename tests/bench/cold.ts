/** The race of whole commands on our own models, each from a cold start. */
import { mkdirSync, writeFileSync } from 'node:fs';
import { median } from '../../solver-worker/experiment/experiment.ts';
import { type CommandResult, runCommand } from './commands.ts';
import { TITLES } from './compare.ts';
import { type Options, printHeader, printRow, showBounded } from './measure.ts';
import { type Model, wantsAll } from './models.ts';

const FOLDER = '.cache/bench/models';

type Row = Record<string, CommandResult>;

/** Prints a table for each group of models. Returns false if two answers differ. */
export async function raceCold(models: Model[], rivals: string[], options: Options) {
  const solvers = ['reify', ...rivals];
  let agreed = true;
  for (const group of new Set(models.map((model) => model.group))) {
    printHeader(
      `\`${group}/\``,
      ...solvers.map((solver) => `${TITLES[solver]}, s`),
      ...rivals.map((rival) => `${TITLES[rival]} / Reify`),
    );
    const rows: Row[] = [];
    for (const model of models.filter((model) => model.group === group)) {
      const row = await measureModel(model, solvers, options);
      rows.push(row);
      printRow(
        model.name,
        ...solvers.map((solver) => showTime(row[solver], options)),
        ...rivals.map((rival) => showRatio([row], rival)),
      );
      if (new Set(Object.values(row).flatMap(({ answer }) => answer ?? [])).size <= 1) continue;
      agreed = false;
      console.error(`The answers to ${model.name} differ.`);
    }
    printRow(
      '**geometric mean**',
      ...solvers.map(() => ''),
      ...rivals.map((rival) => `**${showRatio(rows, rival)}**`),
    );
  }
  return agreed;
}

/** The solvers take turns, so that a change in the machine's load touches them all. */
async function measureModel({ name, text }: Model, solvers: string[], { runs, cap }: Options) {
  const path = `${FOLDER}/${name}.mzn`;
  mkdirSync(FOLDER, { recursive: true });
  writeFileSync(path, text);
  const args = wantsAll(text) ? ['-a', path] : [path];
  const results = solvers.map((): CommandResult[] => []);
  for (let run = 0; run < runs; run++) {
    for (const [i, solver] of solvers.entries()) {
      if (results[i].every(({ ending }) => ending === 'finished'))
        results[i].push(await runCommand(solver, args, cap));
    }
  }
  return Object.fromEntries(
    results.map((all, i) => [
      solvers[i],
      { ...all.at(-1), time: median(all.map(({ time }) => time)) },
    ]),
  );
}

function showTime({ time, ending }: CommandResult, { cap }: Options) {
  return ending === 'finished' ? time.toFixed(2) : ending === 'capped' ? `> ${cap}` : 'error';
}

/** A run that ended in an error is left out. */
function showRatio(allRows: Row[], rival: string) {
  const rows = allRows.filter((row) => row[rival].ending !== 'failed');
  return showBounded(
    rows.map((row) => row[rival].time / row.reify.time),
    rows.some((row) => row.reify.ending !== 'finished'),
    rows.some((row) => row[rival].ending === 'capped'),
  );
}
