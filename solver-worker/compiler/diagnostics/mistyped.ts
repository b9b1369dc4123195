import type { SourceFile } from '../../run.ts';
import type { CompileDiagnostic } from '../compiler.ts';
import { maskComments } from '../source/mask.ts';
import { spanAt } from '../source/source-map.ts';

const NOT_AN_INTEGER = /^Cannot determine coercion from type (float|string) to type int$/;
/** In a model, a .dzn file or a .json file. */
const ASSIGNMENT = /(\w+)(?:\s*=|"\s*:)\s*(-?\d+[.eE][-+\d]+|"[^"\n]*")/g;

/** The compiler gives no place for `n = 3.0` or `n = "3"` where n is an integer, so we look for it. */
export function locateMistyped(
  diagnostic: CompileDiagnostic,
  files: readonly SourceFile[],
): CompileDiagnostic {
  if (diagnostic.span || !NOT_AN_INTEGER.test(diagnostic.message)) return diagnostic;
  const codes = files.map(({ text }) => maskComments(text));
  const declarations = codes.join('\n').matchAll(/(?:\bint|\d\s*\.\.\s*\w+)\s*:\s*(\w+)/g);
  const integers = new Set(Array.from(declarations, ([, name]) => name));
  for (const [i, code] of codes.entries()) {
    for (const { 0: whole, 1: name, 2: value, index } of code.matchAll(ASSIGNMENT)) {
      if (!integers.has(name)) continue;
      const end = index + whole.length;
      const message = `${name} is an integer, so it cannot be ${value}. Write it without a point or quotes.`;
      return { ...diagnostic, message, span: spanAt(files[i], end - value.length, end) };
    }
  }
  return diagnostic;
}
