#!/usr/bin/env node
import { Command, InvalidArgumentError, Option } from 'commander';
import { version } from '../../package.json';
import { DEFAULT_SETTINGS, ENGINES, STRATEGIES } from '../run.ts';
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
    .option('-D, --cmdline-data <data>', 'data, as in a .dzn file', (d, all: string[] = []) => [
      ...all,
      d,
    ])
    .addOption(outputMode.choices(['item', 'dzn', 'json']).default('item'));
}

function addSolvingCommand(name: 'solve' | 'trace', description: string): void {
  const strategy = new Option('--strategy <name>', 'how global constraints are reified');
  const engine = new Option('--engine <name>', "the model's own constraints, or every shortcut");
  addModelCommand(name, description)
    .argument('<files...>', 'a .mzn model with its .dzn or .json data, or one .fzn file')
    .option('-a, --all-solutions', 'all solutions, or each better one when optimising')
    .option('-n, --num-solutions <count>', 'stop after this many solutions; 0 means all', count)
    .option('-i, --intermediate', 'each better solution when optimising')
    .option('-s, --statistics', 'print %%%mzn-stat lines')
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
  .argument('<files...>', 'a .mzn model with its .dzn or .json data')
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
  .command('register')
  .description('make `minizinc --solver reify` and the MiniZinc IDE use this engine')
  .option('--folder <path>', "where to write the configuration, instead of MiniZinc's own folder")
  .option('--remove', 'undo it')
  .action(register);

endQuietlyOnClosedPipe();
// MiniZinc calls a solver with flags and a FlatZinc file, and no command.
const args = process.argv.slice(2);
const isSolverCall = /^-|\.fzn$/.test(args[0] ?? '') && args.some((arg) => arg.endsWith('.fzn'));
await reify
  .parseAsync(isSolverCall ? ['solve', ...args] : args, { from: 'user' })
  .catch(reportFailure);
