import { MAX_VARIABLES } from '../../flatzinc/parse.ts';
import type { SourceFile } from '../../run.ts';
import type { CompileDiagnostic } from '../compiler.ts';
import { flattenJob, rewritten, type Project } from '../flatten-job.ts';
import type { RunJob } from '../flatten.ts';
import { MAX_COMPREHENSION } from '../limits.ts';
import { withIncluded } from '../source/files.ts';
import { spanAt } from '../source/source-map.ts';
import { childOf, syntaxOf } from '../source/syntax.ts';
import type { JobResult } from '../wasm/host.ts';
import FUNCTIONS from './estimates.mzn?raw';
import { withEstimates, type Suspect } from './estimates.ts';
import { limit, NEVER_FLATTENED } from './messages.ts';

const VERDICT = /reify_huge (\d+) ([\d.e+]+)/;
const LIMITS = {
  comprehension: {
    most: MAX_COMPREHENSION,
    says: 'This comprehension runs through',
    unit: 'elements',
  },
  declaration: { most: MAX_VARIABLES, says: 'This declaration needs', unit: 'variables' },
  total: { most: MAX_VARIABLES, says: 'Up to here the declarations need', unit: 'variables' },
};

/**
 * Looks for a comprehension or a declaration that is too large to unroll. Only the compiler knows
 * the ranges, so it is given a copy of the model in which each first estimates its own size.
 */
export async function takeCensus(project: Project, run: RunJob): Promise<CompileDiagnostic | null> {
  const suspects: (Suspect & { file: SourceFile })[] = [];
  const models = withIncluded(project.models, project.files);
  const sizes: string[] = [];
  const runningTests: string[] = [];
  const counting = rewritten(project, (file) => {
    if (!models.includes(file)) return file.text;
    const test = (suspect: Suspect, size: string): string =>
      `reify_fits(${suspects.push({ ...suspect, file }) - 1}, ${size}, ${LIMITS[suspect.kind].most})`;
    const undefinedItems = syntaxOf(file).items.filter(
      (item) => item.kind === 'Declaration' && !childOf(item, 'Value'),
    );
    const starts = new Set(undefinedItems.map(({ start }) => start));
    return withEstimates(file, (suspect, size) => {
      if (!starts.has(suspect.start)) return test(suspect, size);
      sizes.push(size);
      runningTests.push(test({ ...suspect, kind: 'total' }, sizes.join(' + ')));
      return `${test(suspect, size)} /\\ reify_all_fit`;
    });
  });
  if (suspects.length === 0) return null;
  const count = (tests: readonly string[]): Promise<JobResult> => {
    const probes = `${FUNCTIONS} bool: reify_all_fit = ${['true', ...tests].join(' /\\ ')};`;
    return run(flattenJob(counting, { paths: false, domainChanges: false, probes }));
  };
  let { stdout } = await count(runningTests);
  // The size of one declaration may rest on another, so that they cannot be added up beforehand.
  if (NEVER_FLATTENED.test(stdout) && runningTests.length > 0) ({ stdout } = await count([]));
  const [, place, size] = VERDICT.exec(stdout) ?? [];
  if (!size) return null;
  const { kind, file, start, end } = suspects[Number(place)];
  const { most, says, unit } = LIMITS[kind];
  const isClose = rounded(Number(size)) === rounded(most);
  const amount = isClose
    ? `more than the limit of`
    : `about ${rounded(Number(size))} ${unit}. The limit is`;
  const message = `${says} ${amount} ${rounded(most)}${isClose ? ` ${unit}` : ''}.`;
  return { ...limit(message), span: spanAt(file, start, end) };
}

function rounded(count: number): string {
  return count.toLocaleString('en', { maximumSignificantDigits: 2 });
}
