import {
  type CompileDiagnostic,
  type MissingParameter,
  type SourceFile,
  type Span,
  syntax,
} from '../../../solver-worker/api.ts';
import { faultOfName, freeName, isDataFile } from '../../workspace/files/file-names.ts';
import { includesOf } from '../../workspace/files/includes.ts';

/** A change that mends a diagnostic: files to write, new or not. The first is the one to show. */
export interface Fix {
  readonly title: string;
  readonly writes: readonly SourceFile[];
}

/** Where a new `include` goes: after the last one, or else after the comments that open the file. */
export function includeOffset(text: string): number {
  const { top } = syntax.syntaxOfText(text);
  const ends = top.flatMap(({ kind, end }, i) => {
    const [rest] = /^[ \t]*(?:%.*)?\n/.exec(text.slice(end)) ?? [];
    return kind === 'Semicolon' && top[i - 1]?.kind === 'Include' && rest ? end + rest.length : [];
  });
  return ends.at(-1) ?? /^(?:%.*\n)*/.exec(text)?.[0].length ?? 0;
}

function includeFix(file: string, { name, text }: SourceFile): Fix | null {
  if (includesOf(text).includes(file)) return null;
  const at = includeOffset(text);
  const fixed = `${text.slice(0, at)}include "${file}";\n${text.slice(at)}`;
  return { title: `Add include "${file}"`, writes: [{ name, text: fixed }] };
}

function dataFix(parameters: readonly MissingParameter[], files: readonly SourceFile[]): Fix {
  const lines = parameters.map(({ name, type }) => `${name} = ; % ${type}\n`).join('');
  const data = files.find(({ name }) => name.endsWith('.dzn'));
  if (data === undefined) {
    const name = freeName(
      'data.dzn',
      files.map((file) => file.name),
    );
    return { title: 'Add a data tab', writes: [{ name, text: lines }] };
  }
  // The last assignment of a data file may lack its semicolon.
  const written = syntax.syntaxOf(data);
  const end = written.top.at(-1)?.end;
  const closed = syntax.isLeftOpen(written)
    ? `${data.text.slice(0, end)};${data.text.slice(end)}`
    : data.text;
  const text = closed === '' ? lines : `${closed.trimEnd()}\n${lines}`;
  return { title: `Add to ${data.name}`, writes: [{ ...data, text }] };
}

/** Mends them all at once, since they come in pairs and dozens. */
function typographyFix(
  diagnostics: readonly CompileDiagnostic[],
  files: readonly SourceFile[],
): Fix {
  const found: { span: Span; replacement: string }[] = diagnostics.flatMap(({ span, cause }) =>
    span && cause?.kind === 'typographic-character'
      ? [{ span, replacement: cause.replacement }]
      : [],
  );
  // From the right, so that a replacement of another length moves none that is still to come.
  found.sort((a, b) => b.span.column - a.span.column);
  const writes = files.flatMap(({ name, text }) => {
    const here = found.filter(({ span }) => span.file === name);
    if (here.length === 0) return [];
    const lines = text.split('\n');
    for (const { span, replacement } of here) {
      const line = lines[span.line - 1] ?? '';
      lines[span.line - 1] =
        line.slice(0, span.column - 1) + replacement + line.slice(span.endColumn - 1);
    }
    return [{ name, text: lines.join('\n') }];
  });
  return { title: 'Replace with plain characters', writes };
}

/** `diagnostics` must be those of these very files. */
export function fixFor(
  { cause, span }: CompileDiagnostic,
  diagnostics: readonly CompileDiagnostic[],
  files: readonly SourceFile[],
): Fix | null {
  switch (cause?.kind) {
    case 'missing-include': {
      const models = files.filter(({ name }) => !isDataFile(name));
      const into = models.find(({ name }) => name === span?.file) ?? models.at(0);
      return into ? includeFix(cause.file, into) : null;
    }
    case 'missing-file':
      if (faultOfName(cause.file) !== null || files.some(({ name }) => name === cause.file))
        return null;
      return { title: `Create ${cause.file}`, writes: [{ name: cause.file, text: '' }] };
    case 'missing-parameters':
      return dataFix(cause.parameters, files);
    case 'typographic-character':
      return typographyFix(diagnostics, files);
    default:
      return null;
  }
}
