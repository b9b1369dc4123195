import { maskStrings } from '../../../solver-worker/api.ts';
import { count } from '../../narration/wording.ts';
import { useRun } from '../../run/store.ts';
import { monaco } from '../../ui/monaco/monaco.ts';
import { useWorkspace } from '../../workspace/store.ts';
import { domainsOfName, domainsOfPlace, type Mention } from '../language/domains.ts';
import { globalNamed } from '../language/globals.ts';
import { describeReification } from '../language/reified.ts';
import { shortParameters } from '../language/scan.ts';
import { declaredNames } from './declared.ts';
import { MINIZINC } from './grammar.ts';
import { nameOf, type TextModel } from './text-models.ts';

const MAX_READ = 100_000;

/** An indented block has no closing mark, so nothing in the user's text can end it. */
function asCode(lines: readonly string[]): string {
  return lines.map((line) => `    ${line.replace(/\s/g, ' ')}`).join('\n');
}

function aboutName(name: string): string[] {
  const own = declaredNames().filter((declaration) => declaration.name === name);
  if (own.length > 0) return [asCode(own.map(({ signature }) => signature))];
  const global = globalNamed(name);
  if (global === undefined) return [];
  const { settings } = useWorkspace.getState();
  const calls = [
    ...new Set(global.signatures.map((signature) => name + shortParameters(signature))),
  ];
  return [asCode(calls), global.meaning, describeReification(global.scheme, settings)];
}

function aboutDomains(
  file: string,
  { lineNumber, column }: monaco.Position,
  mention: Mention | null,
): string[] {
  const { model, frame, stale, compiling } = useRun.getState();
  if (model === null || frame === null) return [];
  let lines = mention ? domainsOfName(model, frame, mention) : [];
  if (mention === null && !stale && !compiling)
    lines = domainsOfPlace(model, frame, file, lineNumber, column);
  if (lines.length === 0) return [];
  const step = frame.step === 0 ? 'Before the first step' : `At step ${count(frame.step)}`;
  const when = frame.answer ? 'In the answer' : step;
  return [`${when}${stale ? ' of the last good run' : ''}:\n\n${asCode(lines)}`];
}

/** Without comments and strings. A text too long to read at each hover keeps them. */
function codeOfLine(model: TextModel, line: number): string {
  if (model.getValueLength() > MAX_READ) return model.getLineContent(line);
  return maskStrings(model.getValue()).split('\n')[line - 1];
}

function hoverAt(model: TextModel, position: monaco.Position): monaco.languages.Hover | null {
  const file = nameOf(model);
  if (file === null) return null;
  const line = codeOfLine(model, position.lineNumber);
  if (line.slice(Math.max(0, position.column - 2), position.column).trim() === '') return null;
  const word = model.getWordAtPosition(position);
  const mention = word && {
    name: word.word,
    subscript: /^\s*\[[^\]]*\]/.exec(line.slice(word.endColumn - 1))?.[0] ?? '',
  };
  const parts = [...aboutDomains(file, position, mention), ...(word ? aboutName(word.word) : [])];
  return parts.length === 0 ? null : { contents: parts.map((value) => ({ value })) };
}

/** A variable shows its domain at this step, and a global constraint how it is reified. */
export function registerHover(): void {
  monaco.languages.registerHoverProvider(MINIZINC, { provideHover: hoverAt });
}
