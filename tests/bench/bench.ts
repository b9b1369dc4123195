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
    'groups (everyday, plain, reified), starts of model names, or .mzn files',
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
  .option('--runs <count>', 'runs to take the median of', Number, 3)
  .option('--cap <seconds>', 'the longest run', Number, 30)
  .option('--cpu', 'measure CPU time, for a busy machine', false)
  .parse();

const {
  solvers = ['reify', 'gecode', 'chuffed'],
  table,
  set = [],
  runs,
  cap,
  cpu,
} = command.opts();
if (!(runs >= 1 && cap > 0)) command.error('--runs and --cap take positive numbers.');
const options = { runs, cap, cpu };
const models = chooseModels(command.args, set);

const machine = `${cpus().length} x ${cpus()[0].model}, Node ${process.versions.node}`;
console.log(`${machine}; ${cpu ? 'CPU' : 'wall'} time, median of ${runs}, capped at ${cap} s.`);
if (table === 'tracing') await measureTracing(models, options);
else if (table === 'growth') measureGrowth(options);
else if (table === 'table1') await measureTable1();
else if (!(await compare(models, solvers, options))) process.exitCode = 1;
