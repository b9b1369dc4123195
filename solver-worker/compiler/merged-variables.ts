import type { SourceFile } from '../run.ts';
import { FLAT_FILE } from './flatten-job.ts';
import { maskText } from './source/mask.ts';
import type { JobResult } from './wasm/host.ts';

/*
 * When it keeps paths, MiniZinc 2.10.0 takes variables with the same path for one, which changes
 * the solutions. That befalls the fields in `b <-> (x, y) = (1, 2)`, and a `let` in a loop over
 * `[1, 1]`. A compilation without paths tells whether it happened.
 */

const LOCAL = /\b(?:_|let)\b/;
const STRUCTURED = /\b(?:tuple|record)\b/;
const BRACKET_OR_SEPARATOR = /(?:\b\w+\s*)?\(|[)[\]{},]|(?<!:):(?!:)/g;
const KEYWORD = /^(?:constraint|if|then|else|elseif|in|not|xor|where|default)\b/;

export function mayMergeVariables(models: readonly SourceFile[]): boolean {
  return models.some(({ text }) => LOCAL.test(maskText(text))) || mayHaveStructures(models);
}

export function mayHaveStructures(models: readonly SourceFile[]): boolean {
  return models
    .map(({ text }) => maskText(text))
    .some((code) => STRUCTURED.test(code) || hasStructureLiteral(code));
}

/** Whether a comma or a colon stands directly in parentheses that are not those of a call. */
function hasStructureLiteral(code: string): boolean {
  const isBare: boolean[] = [];
  for (const [token] of code.matchAll(BRACKET_OR_SEPARATOR)) {
    if (/[([{]/.test(token)) isBare.push(token === '(' || KEYWORD.test(token));
    else if (/[)\]}]/.test(token)) isBare.pop();
    else if (isBare.at(-1)) return true;
  }
  return false;
}

/** -1 if the compilation failed. */
export function countVariables({ exitCode, outputs }: JobResult): number {
  return exitCode === 0 ? (outputs[FLAT_FILE]?.match(/^var /gm)?.length ?? 0) : -1;
}
