import type { Span } from '../../diagnostic.ts';
import type { SourceFile } from '../../run.ts';
import type { CompileDiagnostic } from '../compiler.ts';
import { flattenJob, type Project } from '../flatten-job.ts';
import type { RunJob } from '../flatten.ts';
import { MAX_COMPREHENSION } from '../limits.ts';
import { withIncluded } from '../source/files.ts';
import type { Piece } from '../source/mask.ts';
import { spanAt } from '../source/source-map.ts';
import FUNCTIONS from './estimates.mzn?raw';
import { withEstimates } from './estimates.ts';
import { limit } from './messages.ts';

const VERDICT = /reify_huge (\d+) ([\d.e+]+)/;

/**
 * Looks for a comprehension that is too large to unroll. Only the compiler knows the ranges, so it
 * is given a copy of the model in which each comprehension first estimates its own size.
 */
export async function findHugeComprehension(
  project: Project,
  run: RunJob,
): Promise<CompileDiagnostic | null> {
  const places: (() => Span)[] = [];
  const copies = new Map<SourceFile, SourceFile>();
  for (const file of withIncluded(project.models, project.files)) {
    const number = ({ start, end }: Piece): number =>
      places.push(() => spanAt(file, start, end)) - 1;
    copies.set(file, { ...file, text: withEstimates(file.text, number) });
  }
  if (places.length === 0) return null;
  const copy = (file: SourceFile): SourceFile => copies.get(file) ?? file;
  const counting = { ...project, files: project.files.map(copy), models: project.models.map(copy) };
  const { stdout } = await run(
    flattenJob(counting, { paths: false, domainChanges: false, probes: FUNCTIONS }),
  );
  const [, place, size] = VERDICT.exec(stdout) ?? [];
  if (!size) return null;
  const [about, most] = [Number(size), MAX_COMPREHENSION].map((n) =>
    n.toLocaleString('en', { maximumSignificantDigits: 2 }),
  );
  const message = `This comprehension runs through about ${about} elements. The limit is ${most}.`;
  return { ...limit(message), span: places[Number(place)]() };
}
