import { execSync } from 'node:child_process';
import { cpus } from 'node:os';
import { Command, Option } from 'commander';
import { compare } from './compare.ts';
import { measureGrowth } from './growth.ts';
import { chooseModels } from './models.ts';
import { measureTable1 } from './table1.ts';
import { measureTracing } from './tracing.ts';

const choice = (flags: string, description: string, choices: string[]) =>
  new Option(flags, description).choices(choices);

const command = new Command('npm run bench --')
  .description('Times Reify against Gecode and Chuffed, and prints Markdown tables.')
  .argument(
    '[models...]',
    'groups (everyday, plain, reified, soft), starts of model names, or .mzn files; ' +
      'after the word "browser", the race is that of the page\'s Solve, in Chromium',
  )
  .addOption(
    choice('--solvers <names...>', 'who runs (default: all)', ['reify', 'gecode', 'chuffed']),
  )
  .addOption(
    choice('--table <name>', 'what to measure', ['solvers', 'tracing', 'growth', 'table1']).default(
      'solvers',
    ),
  )
  .option('--set <name=value...>', "other values for the models' integer parameters")
  .option('--runs <count>', 'runs to take the median of (default: 3; in the browser, 1)', Number)
  .option('--cap <seconds>', 'the longest run (default: 30; in the browser, 15)', Number)
  .option('--cpu', 'measure CPU time, for a busy machine', false)
  .option('--no-build', 'in the browser, race what is already built')
  .parse();

const inBrowser = command.args[0] === 'browser';
const {
  solvers = ['reify', 'gecode', 'chuffed'],
  table,
  set = [],
  runs = inBrowser ? 1 : 3,
  cap = inBrowser ? 15 : 30,
  cpu,
  build,
} = command.opts();
if (!(runs >= 1 && cap > 0)) command.error('--runs and --cap take positive numbers.');
if (inBrowser && (cpu || table !== 'solvers'))
  command.error('The race in the browser takes neither --cpu nor --table.');
const options = { runs, cap, cpu };
const models = chooseModels(command.args.slice(inBrowser ? 1 : 0), set);

const machine = `${cpus().length} x ${cpus()[0].model}, Node ${process.versions.node}`;
console.log(`${machine}; ${cpu ? 'CPU' : 'wall'} time, median of ${runs}, capped at ${cap} s.`);
if (inBrowser) {
  if (build) execSync('npm run build', { stdio: ['ignore', 'ignore', 'inherit'] });
  const { race } = await import('./browser/race.ts');
  const rivals = solvers.filter((solver: string) => solver !== 'reify');
  if (!(await race(models, rivals, options))) process.exitCode = 1;
} else if (table === 'tracing') await measureTracing(models, options);
else if (table === 'growth') measureGrowth(options);
else if (table === 'table1') await measureTable1();
else if (!(await compare(models, solvers, options))) process.exitCode = 1;
