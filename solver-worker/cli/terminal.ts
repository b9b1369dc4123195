import { once } from 'node:events';
import { writeSync } from 'node:fs';
import { isAbsolute, relative } from 'node:path';
import { isatty } from 'node:tty';
import { ModelError, type Diagnostic, type Span } from '../diagnostic.ts';
import type { SourceFile } from '../run.ts';

const MAX_QUOTED_LENGTH = 200;

let progress = '';
let reportsJson = false;

/** Resolves once the reader is ready for more. */
export async function print(text: string): Promise<void> {
  if (text !== '') showProgress('');
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
}

export function say(text: string): void {
  showProgress('');
  process.stderr.write(text);
}

/** On a terminal, one line that is rewritten in place. The empty line clears it. */
export function showProgress(line: string): void {
  if (line === progress || !isatty(2)) return;
  progress = line;
  // Straight to the terminal, so that it is cleared before whatever is printed next.
  try {
    writeSync(2, `\r\x1b[K\x1b[?7l${line}\x1b[?7h`);
  } catch {
    // A terminal that is not ready can do without.
  }
}

/** From now on errors and warnings are lines of JSON on standard output, as MiniZinc writes them. */
export function reportAsJson(): void {
  reportsJson = true;
}

export function endQuietlyOnClosedPipe(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EPIPE') reportFailure(new ModelError(error.message));
      process.exit();
    });
  }
}

/** Prints `file:line:column: severity: message`, and that line if it is in `files`. */
export function report(diagnostic: Diagnostic, files: readonly SourceFile[] = []): void {
  const { severity, message, span } = diagnostic;
  if (severity === 'error') process.exitCode = 1;
  if (reportsJson) {
    const location = span && {
      filename: span.file,
      firstLine: span.line,
      firstColumn: span.column,
      lastLine: span.endLine,
      lastColumn: Math.max(1, span.endColumn - 1),
    };
    return void print(`${JSON.stringify({ type: severity, what: severity, location, message })}\n`);
  }
  const place = span ? `${shownPath(span.file)}:${span.line}:${span.column}` : 'reify';
  say(`${place}: ${severity}: ${message}\n${span ? pointAt(span, files) : ''}`);
}

function pointAt(span: Span, files: readonly SourceFile[]): string {
  const text = files.find(({ name }) => name === span.file)?.text;
  const line = text?.split('\n', span.line).at(-1);
  if (line === undefined || line.length > MAX_QUOTED_LENGTH) return '';
  const end = span.endLine === span.line ? span.endColumn : line.length + 1;
  const indent = line.slice(0, span.column - 1).replace(/[^\t]/gu, ' ');
  return `  ${line}\n  ${indent}${'^'.repeat(Math.max(1, end - span.column))}\n`;
}

/** A fault of ours keeps its stack trace. */
export function reportFailure(error: unknown): void {
  if (!(error instanceof ModelError)) throw error;
  report({ severity: 'error', message: error.message, span: error.span });
}

export function shownPath(file: string): string {
  const nearby = isAbsolute(file) ? relative('.', file) : file;
  return nearby.startsWith('..') ? file : nearby;
}

export function writeStatistics(statistics: Record<string, string | number | null>): string {
  const known = Object.entries(statistics).filter(([, value]) => value !== null);
  const lines = known.map(([name, value]) => `%%%mzn-stat: ${name}=${value}\n`);
  return `${lines.join('')}%%%mzn-stat-end\n`;
}
