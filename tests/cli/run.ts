import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { onTestFinished } from 'vitest';

/** The tests run the built command, as users do. */
const REIFY = fileURLToPath(new URL('../../dist/cli/reify.js', import.meta.url));

export function folderWith(files: Record<string, string | Uint8Array>): string {
  const folder = mkdtempSync(join(tmpdir(), 'reify test '));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

export function start(args: string, cwd = folderWith({}), nodeFlags: string[] = []) {
  const child = spawn(process.execPath, [...nodeFlags, REIFY, ...args.split(' ')], { cwd });
  onTestFinished(() => void child.kill('SIGKILL'));
  const output = { stdout: '', stderr: '' };
  child.stdout.on('data', (data) => (output.stdout += data));
  child.stderr.on('data', (data) => (output.stderr += data));
  const ended = once(child, 'close').then(([code]) => ({ ...output, code }));
  const firstOutput = Promise.race([once(child.stdout, 'data'), ended.then((end) => end.stderr)]);
  return { child, ended, firstOutput: firstOutput.then(String) };
}

export function reify(args: string, files = {}) {
  return start(args, folderWith(files)).ended;
}
