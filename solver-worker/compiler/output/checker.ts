/**
 * A solution checker is a second model. Its parameters without a value get those of a solution, and
 * what it prints is the report. As in MiniZinc, the Gecode in the package runs it: a check owes
 * nothing to the engine that it checks.
 */
import { ModelError } from '../../diagnostic.ts';
import type { SourceFile } from '../../run.ts';
import type { Checker, CompileDiagnostic } from '../compiler.ts';
import { describeCrash, readMessages, readStream } from '../diagnostics/messages.ts';
import { CHECKER_SECTION, dataOf, type Project } from '../flatten-job.ts';
import type { Outcome, RunJob } from '../flatten.ts';
import { findEnumSets } from '../source/declarations.ts';
import { isChecker } from '../source/file-kinds.ts';
import { withIncluded } from '../source/files.ts';
import { compilerPath, SourceMap, spanAt } from '../source/source-map.ts';
import { findAll, itemsOf, nameOf } from '../source/syntax.ts';
import type { Job, JobResult } from '../wasm/host.ts';

const REQUEST_FILE = 'reify-checker-request.mzn';
const UNDECLARED = /^Undefined identifier `([^']+)'/;
const STATUS_LINES: Readonly<Partial<Record<string, string>>> = {
  UNSATISFIABLE: '=====UNSATISFIABLE=====\n',
  UNKNOWN: '=====UNKNOWN=====\n',
};

/** The lines of `--json-stream` that are read here. */
interface Message {
  readonly type: string;
  readonly input?: Record<string, Parameter>;
  readonly output?: Record<string, string | undefined>;
  readonly status?: string;
  readonly section?: string;
  readonly message?: unknown;
}

interface Parameter {
  readonly type: string;
  readonly dim?: number;
}

/** Compiles the project so that its solutions also print what its checker needs, if it has one. */
export async function withChecker(
  project: Project,
  run: RunJob,
  compile: (project: Project) => Promise<Outcome>,
): Promise<Outcome> {
  const file = findChecker(project);
  if (file === undefined) return compile(project);
  const text = await unpacked(file.text);
  if (text === null) {
    const message = 'This compiled checker is damaged.';
    return {
      program: null,
      diagnostics: [{ severity: 'error', message, span: spanAt(file, 0, 1) }],
    };
  }
  const model = { ...file, text };
  const data = dataOf(project);
  const checker = {
    files: [...new Set([...withIncluded([model], project.files), ...data])],
    data: data.map(({ name }) => name),
    printsData: (project.options.outputMode ?? 'item') !== 'item',
  };
  const result = await run(checkerJob(checker, ['--model-interface-only'], ''));
  const needed = readStream<Message>(result.stdout).find(({ input }) => input)?.input;
  if (needed === undefined) return { program: null, diagnostics: [failureOf(checker, result)] };

  const request = {
    name: REQUEST_FILE,
    text: requestFor(needed, findEnumSets(withIncluded([model], project.files)).size > 0),
  };
  const { files, models } = project;
  const outcome = await compile({
    ...project,
    files: [...files, request],
    models: [...models, request],
  });
  return {
    ...outcome,
    program: outcome.program && { ...outcome.program, checker },
    diagnostics: outcome.diagnostics.map((d) =>
      d.span?.file === REQUEST_FILE ? blame(model, d) : d,
    ),
  };
}

/** @param values What the solution printed for the checker. */
export async function runChecker(checker: Checker, values: string, run: RunJob): Promise<string> {
  const result = await run(checkerJob(checker, [], values));
  if (result.exitCode !== 0) {
    const { message, span } = failureOf(checker, result);
    throw new ModelError(message, span);
  }
  const parts = readStream<Message>(result.stdout).map(({ type, output, status = '', message }) => {
    if (type === 'trace') return typeof message === 'string' ? message : '';
    return (output?.dzn ?? '') + (output?.raw ?? STATUS_LINES[status] ?? '');
  });
  return parts.join('');
}

/** The one that is named after the model, or else one that is named after no other. */
function findChecker({ files, models }: Project): SourceFile | undefined {
  const used = withIncluded(models, files);
  const checkers = files.filter((file) => isChecker(file.name) && !used.includes(file));
  const checks = (checker: SourceFile, { name }: SourceFile): boolean =>
    checker.name.replace(/\.mzc(\.mzn)?$/i, '.mzn') === name;
  return (
    checkers.find((checker) => models.some((model) => checks(checker, model))) ??
    checkers.find((checker) => !files.some((file) => checks(checker, file)))
  );
}

/** A .mzc file is `@` and then the model, deflated and in base 64. Null if it is damaged. */
async function unpacked(text: string): Promise<string | null> {
  if (!text.trimStart().startsWith('@')) return text;
  try {
    const bytes = Uint8Array.from(atob(text.trim().slice(1)), (c) => c.charCodeAt(0));
    const stream = new Blob([bytes]).stream().pipeThrough(new DecompressionStream('deflate'));
    return await new Response(stream).text();
  } catch {
    return null;
  }
}

/**
 * A section in JSON, since any other would displace a model's default output.
 * @param knowsEnums Otherwise the checker gets a member of an enum as its number.
 */
function requestFor(needed: Record<string, Parameter>, knowsEnums: boolean): string {
  const asKnown = (integers: string): string => (knowsEnums ? integers : `enum2int(${integers})`);
  const assignments = Object.entries(needed).map(([id, { type, dim = 0 }]) => {
    const name = /^\w+$/.test(id) ? id : `'${id.replaceAll("'", '')}'`;
    const value = `showDzn(${type === 'int' ? asKnown(name) : name})`;
    const indexSets = Array.from({ length: dim }, (_, i) =>
      dim === 1 ? `index_set(${name})` : `index_set_${i + 1}of${dim}(${name})`,
    );
    const array = [`"array${dim}d("`, ...indexSets.map((s) => `showDzn(${asKnown(s)}), ", "`)];
    return [JSON.stringify(`${name} = `), dim === 0 ? value : [...array, value, '")"'], '";"'];
  });
  const parts = [`"%${CHECKER_SECTION}\\n"`, ...assignments.flat(2)];
  return `output :: json_section("${CHECKER_SECTION}") concat([${parts.join(', ')}]);`;
}

/** Included, since the compiler would take a file with a checker's name for the checker of none. */
function checkerJob({ files, data }: Checker, flags: readonly string[], values: string): Job {
  const own = {
    '/minizinc/checker.mzn': `include ${JSON.stringify(compilerPath(files[0].name))};`,
    '/minizinc/solution.dzn': `${values}\n`,
  };
  return {
    args: [
      ...['--json-stream', '--solver', 'org.minizinc.gecode_presolver', '-O0', ...flags],
      ...Object.keys(own),
      ...data.map(compilerPath),
    ],
    files: { ...own, ...Object.fromEntries(files.map((f) => [compilerPath(f.name), f.text])) },
  };
}

function failureOf({ files }: Checker, result: JobResult): CompileDiagnostic {
  const messages = readMessages(result, new SourceMap(files));
  const { message, span } = messages.find((m) => m.severity === 'error') ?? describeCrash(result);
  const place = span ?? spanAt(files[0], 0, 1);
  return { severity: 'error', message: `The solution checker failed: ${message}`, span: place };
}

/** An error in the request, at the place in the checker that led to it. */
function blame(checker: SourceFile, diagnostic: CompileDiagnostic): CompileDiagnostic {
  const [, name] = UNDECLARED.exec(diagnostic.message) ?? [];
  const mention = findAll(itemsOf([checker]), 'Name').find((node) => nameOf(node) === name);
  const message = name
    ? `The solution checker needs ${name}, which the model does not declare.`
    : `The solution checker needs values of other types than the model's. ${diagnostic.message}`;
  return { ...diagnostic, message, span: spanAt(checker, mention?.start ?? 0, mention?.end ?? 1) };
}
