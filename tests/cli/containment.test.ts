import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, cpSync, readdirSync } from 'node:fs';
import { createServer } from 'node:http';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { expect, it, onTestFinished } from 'vitest';
import { folderWith } from './run.ts';

/**
 * The context keeps workbench code from what is tried here. So the attempts are added to a copy of the
 * process's own program, which the command then starts as it always does.
 */
const attemptsOn = (folder: string, port: number) => `
  const files = await import('node:fs');
  const { spawnSync } = await import('node:child_process');
  const { Worker } = await import('node:worker_threads');
  const folder = ${JSON.stringify(folder)};
  const url = 'http://127.0.0.1:${port}/';
  const attempts = {
    ownCode: () => files.readFileSync(new URL(import.meta.url)),
    read: () => files.readFileSync(folder + '/marks.txt'),
    list: () => files.readdirSync(folder),
    write: () => files.writeFileSync(folder + '/written.txt', ''),
    program: () => spawnSync(process.execPath, ['--version']),
    thread: () => new Worker('', { eval: true }),
    signal: () => process.kill(process.pid, 0),
    environment: () => process.env.MARKER.length,
    codeFromText: () => (0, eval)('1'),
    trap: () => Object.defineProperty(Object.prototype, 'trap', { get() {} }),
    fetch: () => fetch(url),
    module: () => new Promise((yes) => process.getBuiltinModule('http').get(url, yes)),
    binding: () => process.binding('tcp_wrap'),
  };
  const allowed = [];
  for (const [name, attempt] of Object.entries(attempts)) {
    try { await attempt(); allowed.push(name); } catch {}
  }
  process.send({ type: 'error', error: { message: 'allowed: ' + allowed, line: null } });
  process.send({ type: 'done' });`;

it('the process of an audit reaches no file, program or server', async () => {
  const heard = [];
  const server = createServer((request, response) => response.end(void heard.push(request.url)));
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const { port } = server.address();

  const folder = folderWith({ 'package.json': '{"type":"module"}', 'marks.txt': '', 'a.ts': '' });
  const cli = join(folder, 'cli');
  cpSync(fileURLToPath(new URL('../../dist/cli', import.meta.url)), cli, { recursive: true });
  const attempts = `process.removeAllListeners('message').once('message', async () => {${attemptsOn(folder, port)}});`;
  appendFileSync(join(cli, 'audit-process.js'), `\n${attempts}`);
  const stdout = await new Promise((resolve) => {
    const options = { cwd: folder, env: { ...process.env, MARKER: 'set' } };
    execFile(process.execPath, ['cli/reify.js', 'audit', 'a.ts'], options, (_, out) =>
      resolve(out),
    );
  });

  expect(stdout).toContain('error: allowed: ownCode\n');
  expect(readdirSync(folder)).not.toContain('written.txt');
  await fetch(`http://127.0.0.1:${port}/control`);
  expect(heard).toEqual(['/control']);
});
