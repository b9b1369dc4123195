import { isChecker, syntax, type SourceFile } from '../../solver-worker/api.ts';
import { isDataFile } from '../workspace/files/file-names.ts';
import { includesOf } from '../workspace/files/includes.ts';
import { parseJson } from '../workspace/restore.ts';

function assignedNames({ name, text }: SourceFile): string[] {
  if (name.toLowerCase().endsWith('.json')) return Object.keys(parseJson(text) ?? {});
  const assignments = syntax.syntaxOfText(text).top.filter(({ kind }) => kind === 'Assignment');
  return assignments.flatMap((item) => syntax.childOf(item, 'Name') ?? []).map(syntax.nameOf);
}

function includedBy(files: readonly SourceFile[]): Set<string> {
  return new Set(files.flatMap(({ text }) => includesOf(text)));
}

/** The model that runs, then what it includes and its checker, then the data. */
export function inRunningOrder(files: readonly SourceFile[]): SourceFile[] {
  const included = includedBy(files);
  const rank = ({ name }: SourceFile): number =>
    isDataFile(name) ? 2 : +(included.has(name) || isChecker(name));
  return files.toSorted((a, b) => rank(a) - rank(b));
}

/** Whether the files are data, includes or a checker for the open model, and not a model of their own. */
export function belongTo(open: readonly SourceFile[], incoming: readonly SourceFile[]): boolean {
  const included = includedBy([...open, ...incoming]);
  return incoming.every(({ name }) => isDataFile(name) || isChecker(name) || included.has(name));
}

/** Adds the files. Data that sets the same parameters is another instance, so it gives way. */
export function mergeFiles(
  open: readonly SourceFile[],
  incoming: readonly SourceFile[],
): SourceFile[] {
  const names = new Set(incoming.map(({ name }) => name));
  const data = incoming.filter(({ name }) => isDataFile(name));
  const assigned = new Set(data.flatMap(assignedNames));
  const givesWay = (file: SourceFile): boolean =>
    names.has(file.name) ||
    (isDataFile(file.name) && assignedNames(file).some((name) => assigned.has(name)));
  return inRunningOrder([...open.filter((file) => !givesWay(file)), ...incoming]);
}
