import { cpus } from 'node:os';
import { Argument, Command } from 'commander';
import { startBrowser } from './browser.ts';
import { FIGURES } from './figures.ts';

const command = new Command('npm run bench:page --')
  .description('Measures the built page in Chromium, and prints a Markdown table.')
  .addArgument(
    new Argument('[figures...]', 'what to measure (default: all)').choices(Object.keys(FIGURES)),
  )
  .option('--edits <count>', 'edits to measure memory over', Number, 500)
  .parse();

const browser = await startBrowser();
try {
  console.log(
    `${cpus().length} x ${cpus()[0].model}, headless Chromium ${browser.version}, no GPU.\n`,
  );
  console.log('| Measure | Result | Target |\n|---|---|---|');
  for (const name of command.args.length > 0 ? command.args : Object.keys(FIGURES)) {
    for (const row of await FIGURES[name](browser, command.opts()))
      console.log(`| ${row.join(' | ')} |`);
  }
} finally {
  await browser.close();
}
