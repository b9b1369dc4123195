import type { Diagnostic } from '../../diagnostic.ts';
import type { SourceFile } from '../../run.ts';
import { spanAt } from '../source/source-map.ts';
import { syntaxOf } from '../source/syntax.ts';

/**
 * The first place that our grammar cannot read, in files that the compiler has accepted.
 * @param need Why it has to be read.
 */
export function findUnread(files: readonly SourceFile[], need: string): Diagnostic | null {
  const file = files.find((one) => syntaxOf(one).errors.length > 0);
  if (!file) return null;
  const [{ start }] = syntaxOf(file).errors;
  return {
    severity: 'error',
    message: `Reify cannot read this expression, as it must ${need}. Write it more plainly, or less deeply nested.`,
    span: spanAt(file, start, start + 1),
  };
}
