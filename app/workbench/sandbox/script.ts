import { transform } from 'sucrase';
import type { CodeError } from '../../../solver-worker/api.ts';

/** A fault in the user's code, or in running it. */
export class CodeFailure extends Error implements CodeError {
  constructor(
    message: string,
    readonly line: number | null = null,
  ) {
    super(message);
  }
}

export function lineCountOf(code: string): number {
  return code.split(/\r\n|[\r\n\u2028\u2029]/).length;
}

/** Declares `userScript`: the code without its types, each line still at its number. */
export function toScript(code: string): string {
  const start = `const userScript = { lineCount: ${lineCountOf(code)}, run(defineConstraint) {`;
  return `'use strict'; ${start} ${stripTypes(code)}\n} };\n`;
}

function stripTypes(code: string): string {
  try {
    return transform(code, { transforms: ['typescript'], disableESTransforms: true }).code;
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    throw new CodeFailure(message.replace(/ \(\d+:\d+\)$/, '.'), loc?.line ?? null);
  }
}

export function toCodeError(failure: unknown): CodeError {
  if (failure instanceof CodeFailure) return { message: failure.message, line: failure.line };
  return { message: String(failure instanceof Error ? failure.message : failure), line: null };
}
