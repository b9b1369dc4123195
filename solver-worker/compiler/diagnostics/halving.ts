import { flattenJob, rewritten, type Project } from '../flatten-job.ts';
import type { Outcome, RunJob } from '../flatten.ts';
import { itemsOf, split, textOf, type Code } from '../source/code.ts';
import { findDeclarations } from '../source/declarations.ts';
import { withIncluded } from '../source/files.ts';
import { blank } from '../source/mask.ts';
import { SourceMap, spanAt } from '../source/source-map.ts';
import { TimeLimitReached } from '../wasm/runner.ts';
import { readMessages } from './messages.ts';

const REMOVABLE_ITEM = /^\s*(?:constraint|solve|output)\b/;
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
      const kept = cuts.map(
        ({ start, end }, i) =>
          file.text.slice(cuts[i - 1]?.end ?? 0, start) + blank(file.text.slice(start, end)),
      );
      return kept.join('') + file.text.slice(cuts.at(-1)?.end ?? 0);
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
function removableParts({ models, files }: Project): Code[] {
  const included = withIncluded(models, files);
  const declarations = findDeclarations(included);
  return itemsOf(included).flatMap((item) => {
    const text = textOf(item);
    const start = item.end - text.trimStart().length;
    if (REMOVABLE_ITEM.test(text)) return [{ ...item, start, end: item.end + 1 }];
    const declaresVariable = declarations.some(
      ({ file, start }) => file === item.file && item.start <= start && start < item.end,
    );
    const definition = declaresVariable && split(item, '=').at(1);
    return definition ? [{ ...item, start: definition.start - 1 }] : [];
  });
}
