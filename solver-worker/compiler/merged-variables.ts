import type { SourceFile } from '../run.ts';
import { FLAT_FILE } from './flatten-job.ts';
import { findAll, itemsOf, syntaxOf } from './source/syntax.ts';
import type { JobResult } from './wasm/host.ts';

/*
 * When it keeps paths, MiniZinc 2.10.0 takes variables with the same path for one, which changes
 * the solutions. That befalls the fields in `b <-> (x, y) = (1, 2)`, and a `let` in a loop over
 * `[1, 1]`. A compilation without paths tells whether it happened.
 */

export function mayMergeVariables(models: readonly SourceFile[]): boolean {
  const hasLocals = findAll(itemsOf(models), 'Let', 'Anonymous').length > 0;
  return hasLocals || hasStructures(models) || !areWhollyRead(models);
}

/** Tuples or records, even in an item that has errors. */
export function hasStructures(models: readonly SourceFile[]): boolean {
  const all = models.flatMap((file) => syntaxOf(file).top);
  return findAll(all, 'Tuple', 'Record', 'TupleType', 'RecordType').length > 0;
}

/** If not, whatever a guard looks for may be in the part that our grammar could not read. */
export function areWhollyRead(models: readonly SourceFile[]): boolean {
  return models.every((file) => syntaxOf(file).errors.length === 0);
}

/** -1 if the compilation failed. */
export function countVariables({ exitCode, outputs }: JobResult): number {
  return exitCode === 0 ? (outputs[FLAT_FILE]?.match(/^var /gm)?.length ?? 0) : -1;
}
