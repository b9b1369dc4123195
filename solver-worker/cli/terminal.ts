import { once } from 'node:events';
import { isAbsolute, relative } from 'node:path';
import { ModelError, type Diagnostic, type Span } from '../diagnostic.ts';
import type { SourceFile } from '../run.ts';

const MAX_QUOTED_LENGTH = 200;

/** Resolves once the reader is ready for more. */
export async function print(text: string): Promise<void> {
  if (!process.stdout.write(text)) await once(process.stdout, 'drain');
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
  const place = span ? `${shownPath(span.file)}:${span.line}:${span.column}` : 'reify';
  process.stderr.write(`${place}: ${severity}: ${message}\n${span ? pointAt(span, files) : ''}`);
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
