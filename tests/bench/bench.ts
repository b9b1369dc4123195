import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { cpus } from 'node:os';
import { Command, Option } from 'commander';
import { raceCold } from './cold.ts';
import { compare } from './compare.ts';
import { measureGrowth } from './growth.ts';
import { chooseModels } from './models.ts';
import { raceSuite, sampleSuite } from './suite.ts';
import { measureTable1 } from './table1.ts';
import { measureTracing } from './tracing.ts';

const choice = (flags: string, description: string, choices: string[]) =>
  new Option(flags, description).choices(choices);

const command = new Command('npm run bench --')
  .description('Times Reify against Gecode and Chuffed, and prints Markdown tables.')
  .argument(
    '[models...]',
    'groups (everyday, plain, reified, soft), starts of model names, or .mzn files. After the ' +
      'word "cold", whole commands race; after "browser", the page\'s Solve does, in Chromium. ' +
      '"suite FOLDER" races whole commands on a local copy of minizinc-benchmarks',
  )
  .addOption(
    choice('--solvers <names...>', 'who runs (default: all)', ['reify', 'gecode', 'chuffed']),
  )
  .addOption(
    choice('--table <name>', 'what to measure', ['solvers', 'tracing', 'growth', 'table1']).default(
      'solvers',
    ),
  )
  .option('--set <[model:]name=value...>', "other values for the models' integer parameters")
  .option('--every <count>', 'in a suite, take every so many problems', Number, 1)
  .option('--first <index>', 'in a suite, start at this problem', Number, 0)
  .option('--size <share>', "in a suite, each problem's data by size, from 0 to 1", Number, 0.5)
  .option('--runs <count>', 'runs to take the median of (default: 3; browser and suite, 1)', Number)
  .option('--cap <seconds>', 'the longest run (default: 30; browser, 15; suite, 8)', Number)
  .option('--cpu', 'measure CPU time, for a busy machine', false)
  .option('--no-build', 'race the page or command that is already built')
  .parse();

const DEFAULTS = {
  warm: { runs: 3, cap: 30 },
  cold: { runs: 3, cap: 30 },
  browser: { runs: 1, cap: 15 },
  suite: { runs: 1, cap: 8 },
};
const [mode, ...choices] = Object.hasOwn(DEFAULTS, command.args[0])
  ? command.args
  : ['warm', ...command.args];
const {
  solvers = ['reify', 'gecode', 'chuffed'],
  table,
  set = [],
  runs = DEFAULTS[mode].runs,
  cap = DEFAULTS[mode].cap,
  cpu,
  build,
} = command.opts();
if (!(runs >= 1 && cap > 0)) command.error('--runs and --cap take positive numbers.');
if (mode !== 'warm' && (cpu || table !== 'solvers'))
  command.error(`"${mode}" takes neither --cpu nor --table.`);
if (mode === 'suite' && !(choices.length === 1 && existsSync(choices[0])))
  command.error('"suite" takes the folder of a copy of minizinc-benchmarks.');
const options = { runs, cap, cpu };

const machine = `${cpus().length} x ${cpus()[0].model}, Node ${process.versions.node}`;
console.log(`${machine}; ${cpu ? 'CPU' : 'wall'} time, median of ${runs}, capped at ${cap} s.`);
if (mode !== 'warm' && build) execSync('npm run build', { stdio: ['ignore', 'ignore', 'inherit'] });
if ((await measure()) === false) process.exitCode = 1;

/** A race returns whether the answers agreed. */
async function measure() {
  if (mode === 'suite') return raceSuite(sampleSuite(choices[0], command.opts()), solvers, cap);
  const models = chooseModels(choices, set);
  const rivals = solvers.filter((solver: string) => solver !== 'reify');
  if (mode === 'cold') return raceCold(models, rivals, options);
  if (mode === 'browser') return (await import('./browser/race.ts')).race(models, rivals, options);
  if (table === 'tracing') return measureTracing(models, options);
  if (table === 'growth') return measureGrowth(options);
  return table === 'table1' ? measureTable1() : compare(models, solvers, options);
}
