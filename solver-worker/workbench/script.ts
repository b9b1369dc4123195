import { transform } from 'sucrase';
import { CodeFailure } from './code-failure.ts';
import { instrument } from './instrument.ts';
import { PROBE } from './probe.ts';

export function lineCountOf(code: string): number {
  return code.split(/\r\n|[\r\n\u2028\u2029]/).length;
}

/** Declares `userScript`: the code without its types, each line still at its number. */
export function toScript(code: string): string {
  // The inner function lets the code declare a `console` of its own.
  const run = `run(defineConstraint, ${PROBE}, console) { (() => {`;
  const start = `const userScript = { lineCount: ${lineCountOf(code)}, ${run}`;
  return `'use strict'; ${start} ${instrument(stripTypes(code))}\n})(); } };\n`;
}

function stripTypes(code: string): string {
  try {
    return transform(code, { transforms: ['typescript'], disableESTransforms: true }).code;
  } catch (error) {
    const { message, loc } = error as Error & { loc?: { line: number } };
    throw new CodeFailure(message.replace(/ \(\d+:\d+\)$/, '.'), loc?.line ?? null);
  }
}
