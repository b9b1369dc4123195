import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ModelError } from '../diagnostic.ts';
import { print } from './terminal.ts';

const CONFIGURATION = 'reify.msc';
/** Earlier releases wrote one of these beside it. */
const LAUNCHERS = ['reify-solve', 'reify-solve.cmd'];

/** Puts the shipped solver configuration where a native MiniZinc looks, pointing back here. */
export async function register(options: { folder?: string; remove?: boolean }): Promise<void> {
  const folder = resolve(options.folder ?? solversFolder());
  const path = join(folder, CONFIGURATION);
  const configuration = options.remove ? null : placedConfiguration();
  try {
    for (const name of [CONFIGURATION, ...LAUNCHERS]) rmSync(join(folder, name), { force: true });
    if (configuration !== null) {
      mkdirSync(folder, { recursive: true });
      writeFileSync(path, configuration);
    }
  } catch (error) {
    throw new ModelError(`Cannot write to ${folder}: ${(error as Error).message}`);
  }
  await print(
    options.remove
      ? `Removed ${path}\n`
      : `Wrote ${path}\nTry: minizinc --solver reify model.mzn\n`,
  );
}

function placedConfiguration(): string {
  const shipped = fileURLToPath(new URL(/* @vite-ignore */ '../minizinc', import.meta.url));
  const solver: { executable: string; mznlib: string } = JSON.parse(
    readFileSync(join(shipped, CONFIGURATION), 'utf8'),
  );
  // This very Node, because the IDE may start without the user's PATH, and Windows runs no script.
  const executable = [process.execPath, resolve(shipped, solver.executable), 'solve'];
  const placed = { ...solver, executable, mznlib: resolve(shipped, solver.mznlib) };
  return `${JSON.stringify(placed, null, 2)}\n`;
}

function solversFolder(): string {
  return process.platform === 'win32'
    ? join(process.env.APPDATA ?? homedir(), 'MiniZinc', 'solvers')
    : join(homedir(), '.minizinc', 'solvers');
}
