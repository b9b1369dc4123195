export interface Options {
  runs: number;
  /** In seconds. A run that reaches it is not repeated. */
  cap: number;
  /** CPU time of the whole process, which a busy machine disturbs less than wall time. */
  cpu: boolean;
}

/** In seconds. */
export function now({ cpu }: Options) {
  if (!cpu) return performance.now() / 1000;
  const { user, system } = process.cpuUsage();
  return (user + system) / 1e6;
}

export function geometricMean(values: number[]) {
  return Math.exp(values.reduce((sum, value) => sum + Math.log(value), 0) / values.length);
}

/** The mean of a rival's times over ours. A capped run on either side makes it a bound. */
export function showBounded(ratios: number[], areWeCapped: boolean, areTheyCapped: boolean) {
  if (ratios.length === 0) return '';
  if (areWeCapped && areTheyCapped) return '?';
  const ratio = geometricMean(ratios);
  return `${areTheyCapped ? '> ' : areWeCapped ? '< ' : ''}${ratio.toFixed(ratio < 10 ? 2 : 1)}`;
}

export function printHeader(...titles: string[]) {
  console.log();
  printRow(...titles);
  printRow(...titles.map((_, i) => (i === 0 ? '---' : '--:')));
}

export function printRow(...cells: (string | number)[]) {
  console.log(`| ${cells.map((cell) => cell.toLocaleString('en')).join(' | ')} |`);
}
