/** The race on a local copy of github.com/MiniZinc/minizinc-benchmarks. */
import { readdirSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import { type CommandResult, runCommand } from './commands.ts';
import { TITLES } from './compare.ts';
import { printHeader, printRow } from './measure.ts';

export interface Sample {
  /** Every so many problems are taken, in alphabetical order, from number `first` on. */
  every: number;
  first: number;
  /** Which of a problem's data files, by size: from 0, the smallest, to 1. */
  size: number;
}

/** The files of one instance for each problem: its first model, with data if it has any. */
export function sampleSuite(folder: string, { every, first, size }: Sample): string[][] {
  const problems = readdirSync(folder, { withFileTypes: true })
    .filter((entry) => entry.isDirectory() && !entry.name.startsWith('.'))
    .map(({ name }) => join(folder, name))
    .sort();
  const instances = problems.flatMap((problem) => {
    const paths = readdirSync(problem, { recursive: true, encoding: 'utf8' })
      .map((name) => join(problem, name))
      .sort();
    const model = paths.find((path) => path.endsWith('.mzn'));
    const data = paths
      .filter((path) => path.endsWith('.dzn'))
      .map((path) => ({ path, bytes: statSync(path).size }))
      .sort((a, b) => a.bytes - b.bytes);
    const chosen = data[Math.round(size * (data.length - 1))];
    return model === undefined ? [] : [chosen ? [model, chosen.path] : [model]];
  });
  return instances.filter((_, i) => i % every === first % every);
}

/** Prints who finishes what, with and without `-f`. Returns false if two answers differ. */
export async function raceSuite(instances: string[][], solvers: string[], cap: number) {
  const entrants = [[], ['-f']].flatMap((flags) => solvers.map((solver) => ({ solver, flags })));
  printHeader(
    'Instance',
    'Answer',
    ...entrants.map(({ solver, flags }) => `${[TITLES[solver], ...flags].join(' ')}, s`),
  );
  const finished = entrants.map(() => 0);
  let agreed = true;
  for (const files of instances) {
    const results: CommandResult[] = [];
    for (const { solver, flags } of entrants)
      results.push(await runCommand(solver, [...flags, ...files], cap));
    results.forEach(({ ending }, i) => (finished[i] += Number(ending === 'finished')));
    const answers = new Set(results.flatMap(({ answer }) => answer ?? []));
    agreed &&= answers.size <= 1;
    printRow(
      files.map((path) => basename(path).slice(0, -4)).join(' '),
      [...answers].join(' **or** '),
      ...results.map(({ time, ending }) =>
        ending === 'finished' ? time.toFixed(1) : ending === 'failed' ? 'error' : '',
      ),
    );
  }
  printRow(`**finished, of ${instances.length}**`, '', ...finished.map((count) => `**${count}**`));
  return agreed;
}
