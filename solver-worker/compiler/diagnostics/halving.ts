import { flattenJob, rewritten, type Project } from '../flatten-job.ts';
import type { Outcome, RunJob } from '../flatten.ts';
import { findDeclarations } from '../source/declarations.ts';
import { withIncluded } from '../source/files.ts';
import { blankOut } from '../source/pieces.ts';
import { SourceMap, spanAt } from '../source/source-map.ts';
import { childOf, type Kind, type Node, syntaxOf } from '../source/syntax.ts';
import { TimeLimitReached } from '../wasm/runner.ts';
import { readMessages } from './messages.ts';

const REMOVABLE: readonly Kind[] = ['Constraint', 'Solve', 'Output'];
/** For each trial, in milliseconds. */
const PATIENCE = 3000;

/**
 * Some errors come without a place, such as an overflow, or an abort in work that the compiler put
 * off. The model is then compiled with fewer and fewer of its items, to find the one at fault.
 */
export async function locateByHalving(
  outcome: Outcome,
  project: Project,
  run: RunJob,
): Promise<Outcome> {
  const lost = outcome.diagnostics.find((d) => d.severity === 'error' && !d.span && !d.cause);
  if (lost === undefined) return outcome;
  const suspects = removableParts(project);
  const errorWith = async (count: number): Promise<string | undefined> => {
    const copy = rewritten(project, (file) => {
      const cuts = suspects.slice(count).filter((part) => part.file === file);
      return blankOut(file.text, cuts);
    });
    const job = flattenJob(copy, { paths: false, domainChanges: false, probes: null });
    const messages = readMessages(await run(job, PATIENCE), new SourceMap(copy.files));
    return messages.find(({ severity }) => severity === 'error')?.message;
  };

  try {
    const error = await errorWith(suspects.length);
    if (error === undefined || (await errorWith(0)) === error) return outcome;
    let [passing, failing] = [0, suspects.length];
    while (failing - passing > 1) {
      const middle = (passing + failing) >> 1;
      if ((await errorWith(middle)) === error) failing = middle;
      else passing = middle;
    }
    const { file, start, end } = suspects[failing - 1];
    const located = { ...lost, span: spanAt(file, start, end) };
    return { ...outcome, diagnostics: outcome.diagnostics.map((d) => (d === lost ? located : d)) };
  } catch (error) {
    if (error instanceof TimeLimitReached) return outcome;
    throw error;
  }
}

/** Whole items with their semicolons, and the definitions of variables, in order. */
function removableParts({ models, files }: Project): Node[] {
  const included = withIncluded(models, files);
  const declarations = new Set(findDeclarations(included).map(({ item }) => item));
  return included.flatMap((file) =>
    syntaxOf(file).top.flatMap((item, i, top) => {
      if (REMOVABLE.includes(item.kind)) return { ...item, end: (top.at(i + 1) ?? item).end };
      return (declarations.has(item) && childOf(item, 'Value')) || [];
    }),
  );
}
