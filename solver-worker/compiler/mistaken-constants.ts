import type { Diagnostic, Span } from '../diagnostic.ts';
import type { SourceFile } from '../run.ts';
import { NEVER_FLATTENED, readMessages } from './diagnostics/messages.ts';
import { findUnread } from './diagnostics/unread.ts';
import { flattenJob, rewritten, type Project } from './flatten-job.ts';
import type { RunJob } from './flatten.ts';
import { hasStructures } from './merged-variables.ts';
import FUNCTIONS from './mistaken-constants.mzn?raw';
import { findAlternatives } from './source/alternatives.ts';
import { withIncluded } from './source/files.ts';
import { withoutComments } from './source/mask.ts';
import { isWithin, type Piece } from './source/pieces.ts';
import { SourceMap, spanAt } from './source/source-map.ts';
import { findAll, type Kind, type Node, syntaxOf } from './source/syntax.ts';

/*
 * Where tuples or records must share a type, MiniZinc 2.10.0 takes them all for constant if the
 * first is, and then finds `(1, 2) in [(0, 2), (q, 2)]` false. A copy of the model asks the compiler
 * which of them hold variables. The first then becomes `if false then (q, 2) else (0, 2) endif`,
 * which has the same value and the right type.
 */

const REPORT = /reify_variable (\d+) (\[?)\(/g;
/** False, and unlike what a user would write, so that nothing is mended twice. */
const MEND = 'if "reify" = "" then ';
const NOT_FLATTENED: readonly Kind[] = ['Enum', 'Alias', 'Output'];

interface Group {
  readonly file: SourceFile;
  readonly first: Piece;
  /** Those after it that could hold a variable. */
  readonly later: readonly Piece[];
  readonly asked: readonly Piece[];
  readonly areJoined?: boolean;
}

interface Insertion {
  readonly file: SourceFile;
  readonly piece: Piece;
  readonly before: string;
  readonly after: string;
}

/** An error if the guard may have missed something, for a project that the compiler has accepted. */
export function refuseUnguarded({ models, files }: Project): Diagnostic | null {
  const included = withIncluded(models, files);
  const hasLostParts = (file: SourceFile): boolean =>
    syntaxOf(file).errors.some(({ start, end }) => /[,:]/.test(file.text.slice(start, end)));
  const isAtRisk = hasStructures(included) || included.some(hasLostParts);
  return isAtRisk ? findUnread(included, 'to guard against a fault of MiniZinc with tuples') : null;
}

/** The project itself, unless it needs mending. Every line keeps its number. */
export async function mendMistakenConstants(project: Project, run: RunJob): Promise<Project> {
  const models = withIncluded(project.models, project.files);
  const groups = hasStructures(models) ? models.flatMap(groupsIn) : [];
  const variable = await findVariable(project, groups, run);
  const mends = groups.flatMap(({ file, first, later, areJoined }) => {
    const other = later.find((piece) => variable.has(piece));
    if (!other || variable.has(first) || (areJoined && variable.get(other) !== 'array')) return [];
    const type = withoutComments(file).slice(other.start, other.end).replaceAll('\n', ' ');
    return [{ file, piece: first, other, before: `${MEND}${type} else `, after: ' endif' }];
  });
  // What is copied for its type must have been mended itself.
  const ready = mends.filter(({ file, other }) =>
    mends.every((inner) => inner.file !== file || !isWithin(inner.piece, other)),
  );
  return ready.length === 0 ? project : mendMistakenConstants(inserted(project, ready), run);
}

function groupsIn(file: SourceFile): Group[] {
  const items = syntaxOf(file).items.filter(({ kind }) => !NOT_FLATTENED.includes(kind));
  const mayVary = (node: Node): boolean =>
    node.kind !== 'Template' && findAll([node], 'Name', 'Anonymous').length > 0;
  return findAlternatives(items).flatMap(({ nodes: [first, ...rest], areJoined }) => {
    const later = rest.filter(mayVary);
    if (later.length === 0 || file.text.startsWith(MEND, first.start)) return [];
    return [{ file, first, later, areJoined, asked: mayVary(first) ? [first, ...later] : later }];
  });
}

/** The pieces that are tuples or records with variables in them, or arrays of those. */
async function findVariable(
  project: Project,
  groups: readonly Group[],
  run: RunJob,
): Promise<Map<Piece, 'array' | 'structure'>> {
  if (groups.length === 0) return new Map();
  const asked = groups.flatMap(({ file, asked }) => asked.map((piece) => ({ file, piece })));
  const calls = asked.map((one, k) => ({ ...one, before: `reify_alternative(${k}, `, after: ')' }));
  const copy = inserted(project, calls);
  const result = await run(
    flattenJob(copy, { paths: false, domainChanges: false, probes: FUNCTIONS }),
  );
  // The questions know no types. Where one makes no sense, the others still count.
  const errors = readMessages(result, new SourceMap(copy.files)).flatMap(({ severity, span }) =>
    severity === 'error' && span && NEVER_FLATTENED.test(result.stdout) ? span : [],
  );
  const sensible = groups.filter(({ file, asked }) =>
    errors.every((error) => !asked.some((piece) => touches(file, piece, error))),
  );
  if (sensible.length < groups.length) return findVariable(project, sensible, run);
  const reports = [...(result.stdout + result.stderr).matchAll(REPORT)];
  return new Map(
    reports.map(([, k, bracket]) => [asked[Number(k)].piece, bracket ? 'array' : 'structure']),
  );
}

function touches(file: SourceFile, { start, end }: Piece, error: Span): boolean {
  if (file.name !== error.file) return false;
  const { line, endLine } = spanAt(file, start, end);
  return line <= error.line && error.line <= endLine;
}

function inserted(project: Project, insertions: readonly Insertion[]): Project {
  return rewritten(project, (file) =>
    insert(
      file.text,
      insertions.filter((one) => one.file === file),
    ),
  );
}

/** The pieces may be nested. */
function insert(text: string, insertions: readonly Insertion[]): string {
  const marks = insertions.flatMap(({ piece: { start, end }, before, after }, i) => [
    { at: start, order: [start - end, i], added: before },
    { at: end, order: [end - start, -i], added: after },
  ]);
  marks.sort((a, b) => a.at - b.at || a.order[0] - b.order[0] || a.order[1] - b.order[1]);
  const parts = marks.map(({ at, added }, i) => text.slice(marks[i - 1]?.at ?? 0, at) + added);
  return parts.join('') + text.slice(marks.at(-1)?.at ?? 0);
}
