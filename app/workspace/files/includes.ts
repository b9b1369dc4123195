import { includedNames } from '../../../solver-worker/api.ts';

/** The tabs that a text includes. It brings the parser, so the first screen must not use it. */
export function includesOf(text: string): string[] {
  return includedNames(text).map((name) => name.replace(/^\.\//, ''));
}
