import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { homedir } from 'node:os';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ModelError } from '../diagnostic.ts';
import { print } from './terminal.ts';

const IS_WINDOWS = process.platform === 'win32';

/** Puts the shipped solver configuration where a native MiniZinc looks, pointing back here. */
export async function register(options: { folder?: string; remove?: boolean }): Promise<void> {
  const folder = resolve(options.folder ?? solversFolder());
  const configuration = join(folder, 'reify.msc');
  const launcher = join(folder, IS_WINDOWS ? 'reify-solve.cmd' : 'reify-solve');
  try {
    if (options.remove) for (const file of [configuration, launcher]) rmSync(file, { force: true });
    else install(folder, configuration, launcher);
  } catch (error) {
    throw new ModelError(`Cannot write to ${folder}: ${(error as Error).message}`);
  }
  await print(
    options.remove
      ? `Removed ${configuration}\n`
      : `Wrote ${configuration}\nTry: minizinc --solver reify model.mzn\n`,
  );
}

function install(folder: string, configuration: string, launcher: string): void {
  const shipped = fileURLToPath(new URL(/* @vite-ignore */ '../minizinc', import.meta.url));
  const solver: { executable: string; mznlib: string } = JSON.parse(
    readFileSync(join(shipped, 'reify.msc'), 'utf8'),
  );
  mkdirSync(folder, { recursive: true });
  writeFileSync(launcher, launcherScript(resolve(shipped, solver.executable)), { mode: 0o755 });
  const placed = { ...solver, executable: launcher, mznlib: resolve(shipped, solver.mznlib) };
  writeFileSync(configuration, `${JSON.stringify(placed, null, 2)}\n`);
}

/** It names this very Node, because the IDE may start without the user's PATH. */
function launcherScript(script: string): string {
  if (IS_WINDOWS) return `@"${process.execPath}" "${script}" solve %*\r\n`;
  const quote = (path: string): string => `'${path.replaceAll("'", `'\\''`)}'`;
  return `#!/bin/sh\nexec ${quote(process.execPath)} ${quote(script)} solve "$@"\n`;
}

function solversFolder(): string {
  return IS_WINDOWS
    ? join(process.env.APPDATA ?? homedir(), 'MiniZinc', 'solvers')
    : join(homedir(), '.minizinc', 'solvers');
}
