import { runExperiment } from '../../solver-worker/experiment/experiment.ts';
import { PAPER_OVERHEADS, PROBLEMS, VARIANTS } from '../../solver-worker/experiment/table.ts';

const percent = (fraction: number) => `${fraction < 0 ? '' : '+'}${(100 * fraction).toFixed(1)}%`;
const printRow = (cells: string[]) => console.log(`| ${cells.join(' | ')} |`);

/** The paper's Table 1, as the page reruns it. */
export function measureTable1() {
  const { results } = [...runExperiment()].at(-1);
  printRow(['', ...VARIANTS]);
  printRow(['---', ...VARIANTS.map(() => '--:')]);
  for (const problem of PROBLEMS) {
    const [none, ...others] = results[problem];
    const time = `${(none.milliseconds / 1000).toFixed(2)} s`;
    const title = `${problem}, ${none.nodes.toLocaleString('en')} nodes`;
    printRow([title, time, ...others.map(({ overhead }) => percent(overhead))]);
    printRow(['checks run', ...results[problem].map(({ checks }) => checks.toLocaleString('en'))]);
    const printed = others.map(({ variant }) => PAPER_OVERHEADS[problem][variant]);
    printRow(['in the paper', '', ...printed.map((share) => `+${Math.round(100 * share)}%`)]);
  }
}
