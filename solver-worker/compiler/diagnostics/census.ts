import { MAX_VARIABLES } from '../../flatzinc/parse.ts';
import type { SourceFile } from '../../run.ts';
import type { CompileDiagnostic } from '../compiler.ts';
import { flattenJob, type Project } from '../flatten-job.ts';
import type { RunJob } from '../flatten.ts';
import { MAX_COMPREHENSION } from '../limits.ts';
import { withIncluded } from '../source/files.ts';
import { spanAt } from '../source/source-map.ts';
import FUNCTIONS from './estimates.mzn?raw';
import { withEstimates, type Suspect } from './estimates.ts';
import { limit } from './messages.ts';

const VERDICT = /reify_huge (\d+) ([\d.e+]+)/;
const LIMITS = {
  comprehension: { most: MAX_COMPREHENSION, verb: 'runs through', unit: 'elements' },
  declaration: { most: MAX_VARIABLES, verb: 'needs', unit: 'variables' },
};

/**
 * Looks for a comprehension or a declaration that is too large to unroll. Only the compiler knows
 * the ranges, so it is given a copy of the model in which each first estimates its own size.
 */
export async function takeCensus(project: Project, run: RunJob): Promise<CompileDiagnostic | null> {
  const suspects: (Suspect & { file: SourceFile })[] = [];
  const copies = new Map<SourceFile, SourceFile>();
  for (const file of withIncluded(project.models, project.files)) {
    const test = (suspect: Suspect, size: string): string =>
      `reify_fits(${suspects.push({ ...suspect, file }) - 1}, ${size}, ${LIMITS[suspect.kind].most})`;
    copies.set(file, { ...file, text: withEstimates(file.text, test) });
  }
  if (suspects.length === 0) return null;
  const copy = (file: SourceFile): SourceFile => copies.get(file) ?? file;
  const counting = { ...project, files: project.files.map(copy), models: project.models.map(copy) };
  const { stdout } = await run(
    flattenJob(counting, { paths: false, domainChanges: false, probes: FUNCTIONS }),
  );
  const [, place, size] = VERDICT.exec(stdout) ?? [];
  if (!size) return null;
  const { kind, file, start, end } = suspects[Number(place)];
  const { most, verb, unit } = LIMITS[kind];
  const message = `This ${kind} ${verb} about ${rounded(Number(size))} ${unit}. The limit is ${rounded(most)}.`;
  return { ...limit(message), span: spanAt(file, start, end) };
}

function rounded(count: number): string {
  return count.toLocaleString('en', { maximumSignificantDigits: 2 });
}
