import type { SourceFile } from '../../run.ts';
import type { CompileDiagnostic } from '../compiler.ts';
import { MAX_COMPREHENSION } from '../limits.ts';
import { maskText } from '../source/mask.ts';
import { spanAt } from '../source/source-map.ts';

const TERM = String.raw`pow\(\d+, ?\d+\)|\d+ ?\^ ?\d+|\w+`;
const GENERATOR = String.raw`((?:\w+, ?){0,9}\w+) in (${TERM}) ?\.\. ?(${TERM})`;
/** Generators follow the bar of a comprehension, or the bracket of a call such as `forall(`. */
const GENERATORS = new RegExp(String.raw`(?<=\|\s?|\w ?\()${GENERATOR}(?:,\s*${GENERATOR})*`, 'g');

/** NaN unless the term is a number, a power, or a name that some file sets to one. */
function valueOf(term: string, texts: readonly string[]): number {
  if (/^(\d|pow\()/.test(term)) {
    const [base, exponent = 1] = (term.match(/\d+/g) ?? []).map(Number);
    return base ** exponent;
  }
  const assignment = new RegExp(String.raw`\b${term}\s*=\s*(${TERM})\s*;`);
  const value = texts.map((text) => assignment.exec(text)?.[1]).find(Boolean);
  return value === undefined ? NaN : valueOf(value, []);
}

/**
 * The first comprehension that looks too large to unroll. This only skims the text: the compiler
 * might never reach that place, so it should be given a moment before the model is refused.
 */
export function findHugeComprehension(
  models: readonly SourceFile[],
  files: readonly SourceFile[],
): CompileDiagnostic | undefined {
  const texts = files.map(({ text }) => text);
  const known = new Map<string, number>();
  const read = (term: string): number => {
    if (!known.has(term)) known.set(term, valueOf(term, texts));
    return known.get(term) as number;
  };
  for (const file of models) {
    for (const { 0: generators, index } of maskText(file.text).matchAll(GENERATORS)) {
      let elements = 1;
      for (const [, names, from, to] of generators.matchAll(new RegExp(GENERATOR, 'g'))) {
        elements *= Math.max(0, read(to) - read(from) + 1 || 1) ** names.split(',').length;
      }
      if (elements <= MAX_COMPREHENSION) continue;
      const [size, most] = [elements, MAX_COMPREHENSION].map((n) => n.toLocaleString('en'));
      return {
        severity: 'error',
        message: `This comprehension runs through ${size} elements. The limit is ${most}.`,
        span: spanAt(file, index, index + generators.length),
      };
    }
  }
  return undefined;
}
