import type { CodeError } from './protocol.ts';

/** A fault in the user's code, or in running it, as it is seen from outside its sandbox. */
export class CodeFailure extends Error implements CodeError {
  constructor(
    message: string,
    readonly line: number | null = null,
  ) {
    super(message);
  }
}

export function toCodeError(failure: unknown): CodeError {
  if (failure instanceof CodeFailure) return { message: failure.message, line: failure.line };
  return { message: String(failure instanceof Error ? failure.message : failure), line: null };
}
