/** A command for a solver of the MiniZinc package, as `reify solve` is one for ours. */
import { readFiles } from '../../solver-worker/cli/read-files.ts';
import { launchStockWorker } from '../../solver-worker/compiler/wasm/node-worker.ts';
import { Runner } from '../../solver-worker/compiler/wasm/runner.ts';

const isFile = (arg: string) => /\.[md]zn$/.test(arg);
const args = process.argv.slice(2);
const paths = args.filter(isFile);
// Those given come first, and then what they include.
const read = readFiles(paths, {}).files.map(({ name, text }) => [`/minizinc/${name}`, text]);
const given = read.slice(0, paths.length).map(([path]) => path);
const { exitCode, stdout, stderr, crash } = await new Runner(launchStockWorker).run(
  { args: [...args.filter((arg) => !isFile(arg)), ...given], files: Object.fromEntries(read) },
  undefined,
  Infinity,
);
process.stderr.write(crash ?? stderr);
process.stdout.write(stdout, () => process.exit(crash === null ? exitCode : 1));
