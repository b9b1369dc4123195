import { fork } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { availableParallelism } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ModelError } from '../diagnostic.ts';
import { toCodeError } from '../workbench/code-failure.ts';
import type { AuditMessage, AuditRequest } from './audit-process.ts';
import { type FileAudit, hasPassed, writeAudit, writeAuditsAsJson } from './audit-report.ts';
import { read } from './paths.ts';
import { print } from './terminal.ts';

export interface AuditFlags {
  readonly spec?: string;
  readonly outputMode: 'item' | 'json';
  /** In seconds. */
  readonly patience: number;
}

type Findings = Omit<FileAudit, 'file'>;

const MEGABYTES = 1024;
const MOST_AT_ONCE = 4;
/** Not in or under a hidden name, such as the `._max.ts` that an archive from a Mac brings. */
const CODE_NAME = /^(?!(.*[\\/])?(\.|node_modules[\\/])).*\.[jt]s$/i;

export async function audit(operands: readonly string[], flags: AuditFlags): Promise<void> {
  const paths = operands.flatMap(filesIn);
  const spec = flags.spec === undefined ? null : await readSpec(flags.spec, flags.patience);
  const auditFile = async (file: string): Promise<FileAudit> => {
    try {
      return { file, ...(await auditApart({ code: read(file), spec }, flags.patience)) };
    } catch (error) {
      return { file, constraints: [], error: toCodeError(error) };
    }
  };
  const atOnce = Math.min(availableParallelism(), MOST_AT_ONCE);
  const started = paths.slice(0, atOnce).map(auditFile);
  const audits: FileAudit[] = [];
  for (const pending of started) {
    const audit = await pending;
    if (started.length < paths.length) started.push(auditFile(paths[started.length]));
    audits.push(audit);
    if (!hasPassed(audit)) process.exitCode = 1;
    if (flags.outputMode !== 'json') await print(writeAudit(audit));
  }
  if (flags.outputMode === 'json') return print(writeAuditsAsJson(audits));
  if (paths.length > 1)
    await print(`${audits.filter(hasPassed).length} of ${paths.length} files passed.\n`);
}

/** The code in a folder and below it. Anything else is left for `read` to take or to refuse. */
function filesIn(path: string): string[] {
  try {
    const names = readdirSync(path, { recursive: true, encoding: 'utf8' });
    const code = names.filter((name) => CODE_NAME.test(name)).sort();
    return code.length > 0 ? code.map((name) => join(path, name)) : [path];
  } catch {
    return [path];
  }
}

/** A fault in it is the lecturer's, and must not be laid at every submission. */
async function readSpec(file: string, patience: number): Promise<string> {
  const spec = read(file);
  const { error } = await auditApart({ code: null, spec }, patience);
  if (error === null) return spec;
  const line = error.line ?? 1;
  throw new ModelError(error.message, { file, line, column: 1, endLine: line, endColumn: 1 });
}

/** In a process that may read Reify's own code and no other file, and start nothing. */
function auditApart(request: AuditRequest, patience: number): Promise<Findings> {
  const entry = fileURLToPath(new URL(/* @vite-ignore */ './audit-process.js', import.meta.url));
  const isStable = process.allowedNodeEnvironmentFlags.has('--permission');
  const child = fork(entry, {
    env: {},
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    execArgv: [
      isStable ? '--permission' : '--experimental-permission',
      `--allow-fs-read=${join(dirname(entry), '*')}`,
      // The code is handed objects of ours, and could otherwise lay traps in their prototypes.
      '--frozen-intrinsics',
      '--disallow-code-generation-from-strings',
      '--max-semi-space-size=64',
      `--max-old-space-size=${MEGABYTES}`,
    ],
  });
  const findings: Findings = { constraints: [], error: null };

  return new Promise((resolve) => {
    let watchdog: NodeJS.Timeout | undefined;
    const kill = (): void => void child.kill('SIGKILL');
    // Code that hangs would not notice that its parent has gone.
    const quit = (): void => process.exit(1);
    process.once('exit', kill).once('SIGTERM', quit);
    const end = (message?: string): void => {
      clearTimeout(watchdog);
      child.removeAllListeners('message').removeAllListeners('close');
      process.off('exit', kill).off('SIGTERM', quit);
      kill();
      resolve(message === undefined ? findings : { ...findings, error: { message, line: null } });
    };
    const giveUp = (): void =>
      end(`The code gave no answer in ${patience} s, so it was stopped. It may never end.`);

    child.on('message', (message: AuditMessage) => {
      clearTimeout(watchdog);
      if (patience > 0) watchdog = setTimeout(giveUp, 1000 * patience);
      if (message.type === 'constraint')
        findings.constraints.push({ name: message.name, results: [] });
      if (message.type === 'result') findings.constraints.at(-1)?.results.push(message.result);
      if (message.type === 'error') findings.error = message.error;
      if (message.type === 'done') end();
    });
    child.on('error', ({ message }) => end(message));
    child.on('close', () => end(`The code crashed, perhaps by using more than ${MEGABYTES} MB.`));
    child.send(request);
  });
}
