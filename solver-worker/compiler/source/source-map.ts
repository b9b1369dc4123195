import type { Span } from '../../diagnostic.ts';
import type { SourceFile } from '../../run.ts';
import { kindOf, normalizePath } from './file-kinds.ts';

/** A place as the compiler counts: columns are code points, and the last one is included. */
export interface CompilerLocation {
  readonly filename: string;
  readonly firstLine: number;
  readonly firstColumn: number;
  readonly lastLine: number;
  readonly lastColumn: number;
}

/** Where the compiler finds a user's file. It knows extensions in lower case only. */
export function compilerPath(name: string): string {
  const kind = kindOf(name);
  const path = normalizePath(name).replace(/[|;]/g, '_');
  return `/minizinc/files/${path}${kind === null || path.endsWith(kind) ? '' : `.${kind}`}`;
}

/** Turns the compiler's places into spans of the user's files, and spans into their text. */
export class SourceMap {
  private readonly names = new Map<string, string>();
  private readonly lines = new Map<string, string[]>();

  constructor(private readonly files: readonly SourceFile[]) {
    for (const { name } of files) this.names.set(compilerPath(name), name);
  }

  /** Undefined for a place in a library. */
  spanOf(location: CompilerLocation): Span | undefined {
    const file = this.names.get(location.filename);
    if (file === undefined || location.firstLine < 1) return undefined;
    const lines = this.linesOf(file);
    const line = Math.min(location.firstLine, lines.length);
    const endLine = Math.max(line, Math.min(location.lastLine, lines.length));
    const column = unitsIn(lines[line - 1], location.firstColumn - 1) + 1;
    const endColumn = unitsIn(lines[endLine - 1], location.lastColumn) + 1;
    const least = endLine === line ? column : 1;
    return { file, line, column, endLine, endColumn: Math.max(endColumn, least) };
  }

  textOf({ file, line, column, endLine, endColumn }: Span): string {
    const lines = this.linesOf(file).slice(line - 1, endLine);
    lines.push((lines.pop() ?? '').slice(0, endColumn - 1));
    return lines.join('\n').slice(column - 1);
  }

  private linesOf(file: string): string[] {
    let lines = this.lines.get(file);
    if (!lines) {
      lines = (this.files.find(({ name }) => name === file)?.text ?? '').split('\n');
      this.lines.set(file, lines);
    }
    return lines;
  }
}

const lineStarts = new WeakMap<SourceFile, number[]>();

/** The span of the characters from offset `start` up to `end`. */
export function spanAt(file: SourceFile, start: number, end: number): Span {
  const starts = lineStarts.get(file) ?? [
    0,
    ...Array.from(file.text.matchAll(/\n/g), ({ index }) => index + 1),
  ];
  lineStarts.set(file, starts);
  const place = (offset: number): [line: number, column: number] => {
    let [low, high] = [0, starts.length];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (starts[middle] <= offset) low = middle;
      else high = middle;
    }
    return [low + 1, Math.min(offset, file.text.length) - starts[low] + 1];
  };
  const [[line, column], [endLine, endColumn]] = [place(start), place(end)];
  return { file: file.name, line, column, endLine, endColumn };
}

/** The same for equal spans, and for no others. */
export function keyOf({ file, line, column, endLine, endColumn }: Span): string {
  return [file, line, column, endLine, endColumn].join(':');
}

/** The UTF-16 length of the first `codePoints` of a line. */
function unitsIn(line: string, codePoints: number): number {
  let units = 0;
  for (let i = 0; i < codePoints && units < line.length; i++) {
    units += (line.codePointAt(units) ?? 0) > 0xffff ? 2 : 1;
  }
  return units;
}
