import type { CompileDiagnostic, MissingParameter } from '../compiler.ts';
import type { SourceMap } from '../source/source-map.ts';
import { childOf, syntaxOfText, textOf } from '../source/syntax.ts';

const UNDEFINED_PARAMETER = /variable `(.+)' must be defined/;
const UNKNOWN_PREDICATE = /^No function or predicate with (?:name|this signature found:) `(\w+)/;
const UNKNOWN_FILE = /^Cannot open (?:included )?file '(.+)'/;
const GIVEN_NULL = /^Initialisation value for `(.+)' has invalid type-inst: .* actual `opt bot'/;
const OVERFLOW = /^Integer overflow$/;
const INCONSISTENCY = /^Model inconsistency detected/;

/** Finds the file that declares a predicate, unless the model includes it already. */
export type IncludeFinder = (predicate: string) => Promise<string | null>;

/** Rewrites the compiler's commonest complaints in plain words, with their causes attached. */
export async function explain(
  diagnostics: readonly CompileDiagnostic[],
  sources: SourceMap,
  findInclude: IncludeFinder,
): Promise<CompileDiagnostic[]> {
  const missing = diagnostics.filter(({ message }) => UNDEFINED_PARAMETER.test(message));
  const others = diagnostics.filter((diagnostic) => !missing.includes(diagnostic));
  const explained = await Promise.all(others.map((other) => explainOne(other, findInclude)));
  return missing.length > 0 ? [missingParameters(missing, sources), ...explained] : explained;
}

async function explainOne(
  diagnostic: CompileDiagnostic,
  findInclude: IncludeFinder,
): Promise<CompileDiagnostic> {
  if (INCONSISTENCY.test(diagnostic.message)) {
    const message = 'Model inconsistency detected: this cannot hold, so there is no solution.';
    return { ...diagnostic, message, cause: { kind: 'inconsistency' } };
  }
  if (OVERFLOW.test(diagnostic.message)) {
    const message =
      'Integer overflow: a value, or the bound of a product or a power, is beyond 2^63. Give its variables smaller domains.';
    return { ...diagnostic, message };
  }
  const [, empty] = GIVEN_NULL.exec(diagnostic.message) ?? [];
  if (empty) return { ...diagnostic, message: `${empty} needs a value: it cannot be null or <>.` };
  const [, absent] = UNKNOWN_FILE.exec(diagnostic.message) ?? [];
  if (absent) {
    const why =
      absent === 'workbench.mzn'
        ? 'it is made from workbench code, in the Workbench tab or given with --workbench'
        : 'it is neither beside the model nor in the library';
    const message = `Cannot include "${absent}": ${why}.`;
    return { ...diagnostic, message, cause: { kind: 'missing-file', file: absent } };
  }
  const [, predicate] = UNKNOWN_PREDICATE.exec(diagnostic.message) ?? [];
  const file = predicate ? await findInclude(predicate) : null;
  if (file === null) return diagnostic;
  const message = `${predicate} is not declared. Add: include "${file}";`;
  return { ...diagnostic, message, cause: { kind: 'missing-include', file } };
}

function missingParameters(
  missing: readonly CompileDiagnostic[],
  sources: SourceMap,
): CompileDiagnostic {
  const parameters = missing.map(({ message, span }): MissingParameter => {
    const [item] = syntaxOfText(span ? sources.textOf(span) : '').top;
    const written = childOf(item, 'Type', 'JoinedType');
    const type =
      item?.kind === 'Enum' ? 'enum' : written ? textOf(written).replace(/\s+/g, ' ') : '';
    return { name: UNDEFINED_PARAMETER.exec(message)?.[1] ?? '', type };
  });
  const names = new Intl.ListFormat('en-GB').format(parameters.map(({ name }) => name));
  const message =
    parameters.length === 1
      ? `The parameter ${names} has no value. Give it one in a data file.`
      : `The parameters ${names} have no value. Give them values in a data file.`;
  return { ...missing[0], message, cause: { kind: 'missing-parameters', parameters } };
}
