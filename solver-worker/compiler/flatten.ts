import { FLOAT_REFUSAL, parseFlatZinc } from '../flatzinc/parse.ts';
import { ENGINE_OPTIONS, engineOf, type SourceFile } from '../run.ts';
import type { Compilation, CompileDiagnostic, Purpose } from './compiler.ts';
import { explain } from './diagnostics/causes.ts';
import {
  describeCrash,
  NEVER_FLATTENED,
  readMessages,
  readPrinted,
} from './diagnostics/messages.ts';
import { locateMistyped } from './diagnostics/mistyped.ts';
import { findLookalikes } from './diagnostics/typography.ts';
import {
  dataOf,
  FLAT_FILE,
  flattenJob,
  libraryOf,
  OUTPUT_FILE,
  PROBE_FILE,
  STANDARD_LIBRARY,
  type Fidelity,
  type Project,
} from './flatten-job.ts';
import { countsHalfReified } from './half-reification.ts';
import { MAX_LENGTH_WITH_PATHS } from './limits.ts';
import { areWhollyRead, countVariables, mayMergeVariables } from './merged-variables.ts';
import { probeModel } from './names/probe-model.ts';
import { warnOfLostRows } from './output/faults.ts';
import { declaresSetsOrOptions } from './source/declarations.ts';
import { includedNames, withIncluded } from './source/files.ts';
import { outlineOf } from './source/outline.ts';
import { PathReader } from './source/paths.ts';
import { SourceMap } from './source/source-map.ts';
import { childOf, nameOf, syntaxOf } from './source/syntax.ts';
import type { Job, JobResult } from './wasm/host.ts';
import { TimeLimitReached } from './wasm/runner.ts';

export type RunJob = (job: Job, timeLimit?: number) => Promise<JobResult>;
export type Outcome = Omit<Compilation, 'flatTime'>;

interface Attempt {
  readonly fidelity: Fidelity;
  readonly result: JobResult;
}

const FLOAT_VARIABLE = /^var (?:float|[-{]*\d+\.\d|-infinity\.\.-?\d+\.\d).*/m;
const MADE_SETS_OR_OPTIONS = /\/nosets\.mzn\||\|ca\|(?:occurs|deopt|opt_internal)_/;
const FAILED_TO_FLATTEN = /"what": "(?:flattening|evaluation) error"/;
const UNDEFINED_RESULT = /undefined result becomes false/gi;
/** A declared or added bound of ten digits or more. */
const LONG_BOUND = /^(?:var [^:\n]*\d{10}|constraint [^:\n]*\d{10}.*domain_change_constraint)/m;
const PATH = /:: ?mzn_path\("[^"]*"\)/g;
/** In milliseconds. */
const PATIENCE = 4000;
const HEADER = /^(?:%.*\n|\n)+/;
/** The compiler sometimes prints a predicate with its body, which is not FlatZinc. */
const DEFINITION = /^predicate [^\n=]*\) = .*\n/gm;

const PATHS_DROPPED: CompileDiagnostic = {
  severity: 'warning',
  message: 'This model is so large that its constraints are not linked to their lines.',
};

const PATHS_UNSAFE: CompileDiagnostic = {
  severity: 'warning',
  message:
    'The constraints are not linked to their lines, because MiniZinc would then confuse some variables of this model.',
};

const FULLY_REIFIED: CompileDiagnostic = {
  severity: 'warning',
  message: 'This model uses its constraints in a way that needs full reification, so that is used.',
};

/** Compiles MiniZinc to FlatZinc, again with other flags wherever the first choice proves unfit. */
export async function flatten(project: Project, purpose: Purpose, run: RunJob): Promise<Outcome> {
  const sources = new SourceMap(project.files);
  const models = withIncluded(project.models, project.files);
  const first = await firstAttempt(project, fidelityFor(purpose, models, project), run);
  const settled = await confirm(project, await settle(project, first, run), run);
  const mayMerge = project.options.keepPaths !== true && mayMergeVariables(models);
  const unmerged = mayMerge ? await unmerge(project, settled, run) : null;
  const { fidelity, result } = unmerged ?? settled;

  const messages = readMessages(result, sources).map((m) => locateMistyped(m, project.files));
  const diagnostics = await explain(messages, sources, (name) => findInclude(name, project, run));
  const printed = readPrinted(result);
  const flatZinc: string | undefined = result.outputs[FLAT_FILE]?.replace(HEADER, '').replace(
    DEFINITION,
    '',
  );
  if (result.exitCode !== 0 || flatZinc === undefined) {
    const lookalikes = [...models, ...dataOf(project)].flatMap(findLookalikes);
    if (lookalikes.length > 0) return { program: null, diagnostics: lookalikes };
    const isExplained = diagnostics.some(({ severity }) => severity === 'error');
    if (isExplained) return { program: null, diagnostics, printed };
    return { program: null, diagnostics: [describeCrash(result)] };
  }

  const [float] = FLOAT_VARIABLE.exec(flatZinc) ?? [];
  if (float) return { program: null, diagnostics: [refuseFloat(float, sources)] };
  if (project.settings.halfReify && countsHalfReified(parseFlatZinc(flatZinc))) {
    const settings = { ...project.settings, halfReify: false };
    const full = await flatten({ ...project, settings }, purpose, run);
    return { ...full, diagnostics: [...full.diagnostics, FULLY_REIFIED] };
  }
  if (purpose === 'step' && !fidelity.paths)
    diagnostics.push(unmerged ? PATHS_UNSAFE : PATHS_DROPPED);
  if ((project.options.outputMode ?? 'item') === 'item')
    diagnostics.push(...warnOfLostRows(models));
  const outputModel = result.outputs[OUTPUT_FILE];
  const outline = outlineOf(models, fidelity.paths);
  const program = { flatZinc, flatZincFile: 'FlatZinc', files: models, outputModel, outline };
  return { program, diagnostics, printed };
}

/**
 * Paths make a large model very large, and endless recursion slow to fail. So when the compiler
 * takes long, a run without them decides whether they are worth having.
 */
async function firstAttempt(project: Project, fidelity: Fidelity, run: RunJob): Promise<Attempt> {
  const job = flattenJob(project, fidelity);
  try {
    const result = await run(job, fidelity.paths ? PATIENCE : undefined);
    if (!fidelity.paths || (result.crash === null && !isTooLong(result)))
      return { fidelity, result };
  } catch (error) {
    if (!(error instanceof TimeLimitReached) || !fidelity.paths) throw error;
  }
  // Without paths, nothing would tell whether domain changes are safe to keep.
  const plain = { ...fidelity, paths: false, domainChanges: false };
  const result = await run(flattenJob(project, plain));
  const length = result.outputs[FLAT_FILE]?.length ?? Infinity;
  return length > MAX_LENGTH_WITH_PATHS
    ? { fidelity: plain, result }
    : { fidelity, result: await run(job) };
}

function isTooLong({ outputs }: JobResult): boolean {
  const flatZinc = outputs[FLAT_FILE] ?? '';
  return (
    flatZinc.length > MAX_LENGTH_WITH_PATHS &&
    flatZinc.replace(PATH, '').length > MAX_LENGTH_WITH_PATHS
  );
}

async function settle(project: Project, attempt: Attempt, run: RunJob): Promise<Attempt> {
  const fidelity = retryWith(attempt);
  if (!fidelity) return attempt;
  return settle(project, { fidelity, result: await run(flattenJob(project, fidelity)) }, run);
}

/**
 * The standard library can rely on a domain change that `-g` holds back, and then reads outside an
 * array. So an undefined result stands only if a compilation without `-g` meets it too.
 */
async function confirm(project: Project, kept: Attempt, run: RunJob): Promise<Attempt> {
  const undefinedIn = ({ result }: Attempt): number =>
    result.stdout.match(UNDEFINED_RESULT)?.length ?? 0;
  if (!kept.fidelity.domainChanges || undefinedIn(kept) === 0) return kept;
  const fidelity = { ...kept.fidelity, domainChanges: false };
  const folded = { fidelity, result: await run(flattenJob(project, fidelity)) };
  return undefinedIn(folded) < undefinedIn(kept) ? settle(project, folded, run) : kept;
}

/** An attempt without paths, if it shows that they cost the model a variable. */
async function unmerge(project: Project, kept: Attempt, run: RunJob): Promise<Attempt | null> {
  if (!kept.fidelity.paths || NEVER_FLATTENED.test(kept.result.stdout)) return null;
  const fidelity = { ...kept.fidelity, paths: false };
  const result = await run(flattenJob(project, fidelity));
  const isMerged = countVariables(result) > countVariables(kept.result);
  return isMerged ? settle(project, { fidelity, result }, run) : null;
}

function fidelityFor(
  purpose: Purpose,
  models: readonly SourceFile[],
  { settings, options }: Project,
): Fidelity {
  const { foldDomains } = ENGINE_OPTIONS[engineOf(settings, purpose)];
  // Keeping domain changes invents solutions when there are set or optional variables.
  const domainChanges = !foldDomains && areWhollyRead(models) && !declaresSetsOrOptions(models);
  if (purpose === 'step') return { paths: true, domainChanges, probes: probeModel(models) };
  // Only its paths tell whether the library made such variables.
  return { paths: options.keepPaths === true || domainChanges, domainChanges, probes: null };
}

function retryWith({ fidelity, result }: Attempt): Fidelity | null {
  const flatZinc = result.outputs[FLAT_FILE] ?? '';
  // The probes are ours, and must never be the reason that a model is refused.
  const hasFailed = result.exitCode !== 0 || flatZinc.includes('bool_eq(false,true)');
  if (hasFailed && fidelity.probes !== null && result.stdout.includes(PROBE_FILE)) {
    return { ...fidelity, probes: null };
  }
  if (!fidelity.paths && FLOAT_VARIABLE.test(flatZinc)) return { ...fidelity, paths: true };
  if (!fidelity.domainChanges) return null;
  const isRefused = FAILED_TO_FLATTEN.test(result.stdout);
  const isUnsafe =
    isRefused ||
    result.stderr.includes('-g mode') ||
    MADE_SETS_OR_OPTIONS.test(flatZinc) ||
    // Folded, such a domain may come within the engine's limit.
    LONG_BOUND.test(flatZinc);
  return isUnsafe ? { ...fidelity, domainChanges: false } : null;
}

function refuseFloat(declaration: string, sources: SourceMap): CompileDiagnostic {
  return {
    severity: 'error',
    message: FLOAT_REFUSAL,
    span: new PathReader(sources).locateItem(declaration),
  };
}

async function findInclude(name: string, project: Project, run: RunJob): Promise<string | null> {
  const declares = (file: SourceFile): boolean =>
    syntaxOf(file).items.some((item) => {
      const defined = item.kind === 'Definition' && childOf(item, 'Name');
      return defined && nameOf(defined) === name;
    });
  const ours = libraryOf(project).filter((file) => file.text.includes(name) && declares(file));
  const standard = `${STANDARD_LIBRARY}/${name}.mzn`;
  const { outputs } = await run({ args: ['--version'], files: {}, outputs: [standard] });
  const isStandard = standard in outputs;
  const hasOwnFile = isStandard || ours.some((file) => file.name === `${name}.mzn`);
  const file = hasOwnFile ? `${name}.mzn` : ours[0]?.name;
  if (file === undefined) return null;
  const included = project.files.flatMap(({ text }) => includedNames(text));
  const isIncluded = included.includes(file) || (isStandard && included.includes('globals.mzn'));
  return isIncluded ? null : file;
}
