#!/usr/bin/env node
import { Command, InvalidArgumentError, Option } from 'commander';
import { version } from '../../package.json';
import { DEFAULT_SETTINGS, ENGINES, STRATEGIES } from '../run.ts';
import { inOwnTerms } from './minizinc-flags.ts';
import { type InputFlags, pathsOf } from './paths.ts';
import { register } from './register.ts';
import { serve } from './serve.ts';
import { endQuietlyOnClosedPipe, reportFailure } from './terminal.ts';
import { runInThread } from './thread.ts';

const EXAMPLES = `
Examples:
  reify serve                             open the playground in a browser
  reify solve model.mzn data.dzn -a -s    print all solutions, and statistics
  reify explain model.mzn data.dzn        say which constraints conflict
  reify trace model.mzn > trace.jsonl     record every step
  reify audit --spec max.ts work/*.ts     mark a folder of propagators
  reify help solve                        list the flags of a command`;

function wholeNumber(max: number): (text: string) => number {
  return (text) => {
    if (/^\d+$/.test(text) && Number(text) <= max) return Number(text);
    throw new InvalidArgumentError(`Give a whole number from 0 to ${max}.`);
  };
}

const count = wholeNumber(Number.MAX_SAFE_INTEGER);

/** With the flags that every command on a model has. */
function addModelCommand(name: string, description: string): Command {
  const outputMode = new Option('--output-mode <mode>', 'how solutions are printed');
  return reify
    .command(name)
    .description(description)
    .option('-t, --time-limit <ms>', 'stop after this long, compiling included', count)
    .option('-m, --model <file>', 'a model, as if it were among the files', collect)
    .option('-d, --data <file>', 'a data file, as if it were among the files', collect)
    .option('-D, --cmdline-data <data>', 'data, as in a .dzn file', collect)
    .option('--cmdline-json-data <data>', 'data, as in a .json file', collect)
    .option('-I, --search-dir <folder>', 'also look there for included files', collect)
    .option('--input-from-stdin', 'read the model from standard input, as the file - does')
    .option('--param-file <file>', 'take flags from a .mpc file, as giving it among the files does')
    .option('--workbench <file>', 'code whose constraints `include "workbench.mzn";` gives')
    .option('-o, --output-to-file <file>', 'print there, instead of to standard output')
    .addOption(outputMode.choices(['item', 'dzn', 'json']).default('item'))
    .hook('preAction', (command) => {
      const { args } = command;
      const flags: InputFlags = command.opts();
      if (args.length + pathsOf([], flags).length === 0 && !flags.inputFromStdin)
        command.error("error: missing required argument 'files'");
    });
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function addSolvingCommand(name: 'solve' | 'trace', description: string): void {
  const strategy = new Option('--strategy <name>', 'how global constraints are reified');
  const engine = new Option('--engine <name>', "the model's own constraints, or every shortcut");
  addModelCommand(name, description)
    .argument('[files...]', 'a .mzn model with its .dzn or .json data, or one .fzn file')
    .option('-a, --all-solutions', 'all solutions, or each better one when optimising')
    .option('-n, --num-solutions <count>', 'stop after this many solutions; 0 means all', count)
    .option('-i, --intermediate', 'each better solution when optimising')
    .addOption(new Option('--no-intermediate').hideHelp())
    .option('--all-satisfaction', 'all solutions, but only the best when optimising')
    .option('--solver-time-limit <ms>', 'stop this long after compiling', count)
    .option('-s, --statistics', 'print %%%mzn-stat lines')
    .option('-v, --verbose', 'say on standard error what is being done')
    .option('--json-stream', 'print solutions, statistics and errors as lines of JSON')
    .option('--output-time', 'print the time at which each solution was found')
    .option('--checker <file>', 'a solution checker, as if it were among the files', collect)
    .option('--input-is-flatzinc', 'take standard input for FlatZinc')
    .option('-p, --parallel <threads>', 'accepted, but one thread is used', count)
    .option('--output-objective', 'add _objective to dzn and json solutions')
    .addOption(strategy.choices(STRATEGIES).default(DEFAULT_SETTINGS.strategy))
    .addOption(engine.choices(ENGINES).default(name === 'solve' ? 'fast' : 'faithful'))
    .option('--learn', 'learn a nogood from every failure')
    .option('--no-learn', 'never learn; by default only `solve` does, and only while it pays')
    .option('-f, --free-search', 'take turns between the annotation and activity, with restarts')
    .option('-r, --random-seed <seed>', 'seed the random choices of the search', count)
    .option('--no-watches', 'run the checks on every change, not only when a watch fires')
    .option('--half-reify', 'use B -> c where only that direction matters')
    .action((paths, flags) => runInThread({ command: name, paths, flags }));
}

const reify = new Command('reify')
  .description('A playground and a solver for MiniZinc models with reified global constraints.')
  .version(version)
  .showHelpAfterError('Add --help to see the usage.')
  .addHelpText('after', EXAMPLES);

reify
  .command('serve')
  .description('serve the playground on this computer')
  .option('--port <number>', 'the port; 0 picks a free one', wholeNumber(65535))
  .action(serve);
addSolvingCommand('solve', 'solve a model');
addSolvingCommand('trace', 'print every step as JSON Lines');
addModelCommand('explain', 'say why a model has no solution, or none of some kind')
  .argument('[files...]', 'a .mzn model with its .dzn or .json data')
  .option('--why-not <condition>', 'take this for granted, as in "x[2] = 5 /\\ B"')
  .addOption(new Option('--why-not-better', 'why nothing beats the optimum').conflicts('whyNot'))
  .option('-s, --statistics', 'print %%%mzn-stat lines on standard error')
  .option('--conflicts <count>', 'how many conflicts to give; at least one', count, 1)
  .option(
    '--fixes <count>',
    'how many fixes to give; by default up to 5, while they come quickly',
    count,
  )
  .action((paths, flags) => runInThread({ command: 'explain', paths, flags }));
reify
  .command('audit')
  .description('look for faults in workbench code, and fail if there is one')
  .argument('<files...>', '.ts or .js files that call defineConstraint, or folders of them')
  .option('--spec <file>', 'take holds, requires, examples and claims from this file')
  .addOption(
    new Option('--output-mode <mode>', 'text or JSON').choices(['item', 'json']).default('item'),
  )
  .option(
    '--patience <seconds>',
    'stop code that is silent so long; 0 never does',
    wholeNumber(86400),
    20,
  )
  .action(async (paths, flags) => (await import('./audit.ts')).audit(paths, flags));
reify
  .command('register')
  .description('make `minizinc --solver reify` and the MiniZinc IDE use this engine')
  .option('--folder <path>', "where to write the configuration, instead of MiniZinc's own folder")
  .option('--remove', 'undo it')
  .action(register);

endQuietlyOnClosedPipe();
// MiniZinc calls a solver with flags and a FlatZinc file, and no command.
const args = process.argv.slice(2);
const isSolverCall = /^-|\.fzn$/.test(args[0] ?? '') && args.some((arg) => arg.endsWith('.fzn'));
const [name, ...rest] = isSolverCall ? ['solve', ...args] : args;
const command = reify.commands.find((one) => one.name() === name);
try {
  const takesModel = command?.options.some(({ long }) => long === '--param-file');
  const own = command && takesModel ? [name, ...inOwnTerms(rest, command)] : args;
  await reify.parseAsync(own, { from: 'user' });
} catch (error) {
  reportFailure(error);
}
