/** A place in a user's file. Lines and columns count from 1 in UTF-16 units; the end is exclusive. */
export interface Span {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  readonly endLine: number;
  readonly endColumn: number;
}

export interface Diagnostic {
  readonly severity: 'error' | 'warning';
  readonly message: string;
  readonly span?: Span;
}

/** A fault in what the user supplied, as opposed to a fault of ours. */
export class ModelError extends Error {
  constructor(
    message: string,
    readonly span?: Span,
  ) {
    super(message);
    this.name = 'ModelError';
  }
}

export function diagnosticOf(error: unknown): Diagnostic {
  if (error instanceof ModelError) {
    return { severity: 'error', message: error.message, span: error.span };
  }
  const detail = error instanceof Error ? error.message : String(error);
  const isMemory = error instanceof RangeError && /alloc|length|memory/i.test(detail);
  const message = isMemory ? 'The solver ran out of memory.' : `The solver failed: ${detail}`;
  return { severity: 'error', message };
}

/** A browser may remember a failed import, so only a reload is sure to try again. */
export function failedDownload(part: string): never {
  throw new ModelError(
    `The solver’s code for ${part} could not be downloaded. Check the connection and reload the page, which keeps your work.`,
  );
}
