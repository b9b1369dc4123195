import { declare, type GlobalDefinition, type Scheme } from '../constraints/definition.ts';
import { GLOBALS } from '../constraints/registry.ts';
import type { SourceFile } from '../run.ts';
import { withoutComments } from './source/mask.ts';
import { childOf, type Node, syntaxOf, textOf } from './source/syntax.ts';

/** What the page knows of a global that a model can call. */
export interface GlobalHelp {
  readonly name: string;
  /** The first is the usual one. */
  readonly signatures: readonly string[];
  /** In Markdown. Empty if nobody has described it. */
  readonly meaning: string;
  /** The file that declares it. */
  readonly include: string;
  /** Whether `globals.mzn` declares it too. What Reify ships stays out of that file. */
  readonly isStandard: boolean;
  /** Absent where it is reified through its decomposition. */
  readonly scheme?: Scheme;
  /** Another name, which MiniZinc accepts but does not document. */
  readonly isSynonym: boolean;
}

interface Overload {
  readonly name: string;
  readonly parameters: readonly string[];
  readonly file: string;
  readonly isPredicate: boolean;
  readonly comment: string | undefined;
  /** What its body calls, if it begins with a call. */
  readonly calls: string | undefined;
}

function overloadsIn(file: SourceFile): Overload[] {
  const { items, comments } = syntaxOf(file);
  const code = withoutComments(file);
  const written = ({ start, end }: Node): string =>
    code.slice(start, end).replace(/\s+/g, ' ').replace('array [', 'array[');
  return items.flatMap((item) => {
    const keyword = childOf(item, 'predicate', 'function');
    const [name, list] = [childOf(item, 'Name'), childOf(item, 'Parameters')];
    if (!keyword || !name || !list || !/^(?!fzn_)\w+$/.test(textOf(name))) return [];
    const doc = comments.findLast(
      ({ start, end }) => end <= item.start && file.text.startsWith('/**', start),
    );
    const isDocumented = doc && code.slice(doc.end, item.start).trim() === '';
    let first = childOf(item, 'Value');
    while (first && first.kind !== 'Call' && first.kind !== 'Let') first = first.children[0];
    return {
      name: textOf(name),
      parameters: list.children.map(written),
      file: file.name,
      isPredicate: keyword.kind === 'predicate',
      comment: isDocumented ? file.text.slice(doc.start + 3, doc.end - 2) : undefined,
      calls: first?.kind === 'Call' ? textOf(first.children[0]) : undefined,
    };
  });
}

/** The first paragraph of a doc comment, in Markdown. */
function summaryOf(comment: string): string {
  const [paragraph] = comment
    .replace(/@group\s+\S+/, '')
    .trim()
    .split(/\n\s*\n|@param/);
  return paragraph
    .replace(/\s+/g, ' ')
    .replace(/\\\(\s*\\(left)?rightarrow\s*\\\)/g, (_, left) => (left ? '↔' : '→'))
    .replace(/\\[ap] (\w+)/g, '`$1`')
    .replace(/\\[[(](.*?)\\[\])]/g, (_, formula: string) => `\`${formula.replaceAll('`', '')}\``)
    .trim();
}

function writtenParameters({ help, parameters = {}, arity }: GlobalDefinition): string[] {
  return help?.written ? declare(help.written) : declare(parameters).slice(0, arity);
}

/** The documented global behind an undocumented name: one spelt alike, or else the one it calls. */
function originalOf(
  [first]: readonly Overload[],
  library: readonly Overload[],
): string | undefined {
  const letters = (name: string): string => name.replaceAll('_', '');
  const documented = library.filter(({ comment }) => comment !== undefined).map(({ name }) => name);
  return (
    first &&
    (documented.find((name) => letters(name) === letters(first.name)) ??
      documented.find((name) => name === first.calls))
  );
}

function describe(name: string, library: readonly Overload[]): GlobalHelp {
  const overloads = library
    .filter((overload) => overload.name === name)
    .toSorted((a, b) => Number(b.isPredicate) - Number(a.isPredicate));
  const comment = overloads.find((overload) => overload.comment !== undefined)?.comment;
  const synonym = comment === undefined ? originalOf(overloads, library) : undefined;

  const natives = GLOBALS.filter((global) => global.name === name && global.help);
  const serving = GLOBALS.find(
    ({ name: own, help }) => help && [own, ...(help.alsoServes ?? [])].includes(synonym ?? name),
  );
  const own = natives.map(writtenParameters);
  // Our words name our parameters, so the library adds only the forms that we do not describe.
  const others = overloads
    .map(({ parameters }) => parameters)
    .filter(({ length }) => own.every((ours) => ours.length !== length));
  const libraryMeaning = synonym ? `Another name for \`${synonym}\`.` : summaryOf(comment ?? '');
  const files = overloads.map(({ file }) => file);
  return {
    name,
    signatures: [...new Set([...own, ...others].map((list) => `${name}(${list.join(', ')})`))],
    meaning: natives[0]?.help?.meaning ?? libraryMeaning,
    include: files.length === 0 || files.includes(`${name}.mzn`) ? `${name}.mzn` : files[0],
    isStandard: overloads.length > 0,
    scheme: serving?.help?.scheme,
    isSynonym: synonym !== undefined,
  };
}

/** Our definitions, and every predicate and documented function in these files of MiniZinc's. */
export function catalogueOf(standardFiles: readonly SourceFile[]): GlobalHelp[] {
  const library = standardFiles
    .flatMap(overloadsIn)
    .filter(({ isPredicate, comment }) => isPredicate || comment !== undefined);
  const names = new Set([...GLOBALS, ...library].map(({ name }) => name));
  return [...names].map((name) => describe(name, library));
}

/** The names of the globals that the audit has cases for. */
export function audited(): string[] {
  return GLOBALS.filter(({ audit }) => audit).map(({ name }) => name);
}
