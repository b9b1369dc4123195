import type { Settings, SourceFile } from '../run.ts';
import type { CompileOptions } from './compiler.ts';
import { solverLibrary } from './library.ts';
import { kindOf } from './source/file-kinds.ts';
import { includesOf, withIncluded } from './source/files.ts';
import { compilerPath } from './source/source-map.ts';
import type { Job } from './wasm/host.ts';

export const STANDARD_LIBRARY = '/usr/share/minizinc/std';
export const FLAT_FILE = '/minizinc/model.fzn';
export const OUTPUT_FILE = '/minizinc/model.ozn';
export const PROBE_FILE = '/minizinc/probes.mzn';
/** The section of the output that gives a solution checker its values. */
export const CHECKER_SECTION = 'reify_checker';
const LIBRARY = '/minizinc/library';
const SOLVER_FILE = '/minizinc/reify.msc';
const STRINGS_FILE = '/minizinc/strings.mzn';

const SOLVER = { id: 'org.minizinc.mzn-fzn', name: 'Reify', version: '1', mznlib: LIBRARY };

/** What the user asked to compile. */
export interface Project {
  readonly files: readonly SourceFile[];
  readonly models: readonly SourceFile[];
  readonly settings: Settings;
  readonly options: CompileOptions;
}

/** How much the compiler keeps of what the user wrote. */
export interface Fidelity {
  /** Marks every item with its place in the source. */
  readonly paths: boolean;
  /** Leaves `x != 2` a constraint, instead of folding it into the declaration of x. */
  readonly domainChanges: boolean;
  /** A model that reports the user's declarations. */
  readonly probes: string | null;
}

export function flattenJob(project: Project, fidelity: Fidelity): Job {
  const { models, settings, options } = project;
  const files: Record<string, string> = { [SOLVER_FILE]: JSON.stringify(SOLVER) };
  for (const { name, text } of libraryOf(project)) files[`${LIBRARY}/${name}`] = text;
  for (const { name, text } of project.files) files[compilerPath(name)] = text;

  // The output model omits functions of the standard library, and with them what they knew of
  // enums: "\(c)" would print a number. Included from here, the string functions count as ours.
  files[`${LIBRARY}/stdlib/stdlib_string.mzn`] = '';
  files[STRINGS_FILE] = `include "${STANDARD_LIBRARY}/stdlib/stdlib_string.mzn";`;
  if (fidelity.probes !== null) files[PROBE_FILE] = fidelity.probes;

  const mode = options.outputMode ?? 'item';
  const args = [
    ['--json-stream', '--compile', '--solver', SOLVER_FILE],
    ['--fzn', FLAT_FILE, '--ozn', OUTPUT_FILE],
    // Never the default -O1, which can lose a constraint.
    fidelity.domainChanges ? '-g' : '-O0',
    fidelity.paths ? '--keep-paths' : [],
    settings.halfReify ? [] : '--no-half-reifications',
    mode === 'item' ? [] : ['--output-mode', mode, '--only-sections', `${mode},${CHECKER_SECTION}`],
    options.outputObjective ? '--output-objective' : [],
    [...models, ...dataOf(project)].map(({ name }) => compilerPath(name)),
    STRINGS_FILE,
    fidelity.probes === null ? [] : PROBE_FILE,
  ].flat();
  return { args, files, outputs: [FLAT_FILE, OUTPUT_FILE] };
}

/** A file of the user's is never hidden by one that we ship, unless our library needs that one. */
export function libraryOf({ files, models, settings, options }: Project): SourceFile[] {
  const ours = solverLibrary(settings.strategy);
  const helpers = files.filter((file) => !models.includes(file));
  const isShadowed = ({ name }: SourceFile): boolean =>
    helpers.some((helper) => `/${helper.name}`.endsWith(`/${name}`)) &&
    !name.startsWith('redefinitions') &&
    !ours.some((file) => includesOf(file).includes(name));
  return [...ours.filter((file) => !isShadowed(file)), ...(options.library ?? [])];
}

/** A data file that the model includes is read there, and must not be read twice. */
export function dataOf({ files, models }: Project): SourceFile[] {
  const included = withIncluded(models, files);
  return files.filter((file) => isData(file) && !included.includes(file));
}

/** A copy of the project with other texts. A file that keeps its text stays the same object. */
export function rewritten(project: Project, textOf: (file: SourceFile) => string): Project {
  const files = project.files.map((file) => {
    const text = textOf(file);
    return text === file.text ? file : { ...file, text };
  });
  return { ...project, files, models: project.models.map((m) => files[project.files.indexOf(m)]) };
}

export function isData({ name, text }: SourceFile): boolean {
  const kind = kindOf(name);
  return (kind === 'dzn' || kind === 'json') && text.trim() !== '';
}
