/** A command for a solver of the MiniZinc package, as `reify solve` is one for ours. */
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { launchStockWorker } from '../../solver-worker/compiler/wasm/node-worker.ts';
import { Runner } from '../../solver-worker/compiler/wasm/runner.ts';

const isFile = (arg: string) => /\.[md]zn$/.test(arg);
const args = process.argv.slice(2);
const files = Object.fromEntries(
  args.filter(isFile).map((path) => [`/minizinc/${basename(path)}`, readFileSync(path, 'utf8')]),
);
const { exitCode, stdout, stderr, crash } = await new Runner(launchStockWorker).run(
  { args: args.map((arg) => (isFile(arg) ? basename(arg) : arg)), files },
  undefined,
  Infinity,
);
process.stderr.write(crash ?? stderr);
process.stdout.write(stdout, () => process.exit(crash === null ? exitCode : 1));
