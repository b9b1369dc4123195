import { ModelError, type Diagnostic, type Span } from '../../diagnostic.ts';
import type { SourceFile } from '../../run.ts';
import { bracketed, itemsOf, split, textOf, type Code } from '../source/code.ts';
import { findDeclarations } from '../source/declarations.ts';
import { spanAt } from '../source/source-map.ts';
import { NESTED_TYPE } from './nested-arrays.ts';

const OUTPUT_ITEM = /^\s*output\b/;
const WITHOUT_VALUE = /let variable `(\w+)' must be initialised/;
/** The compiler trips over its own message. */
const OUTSIDE_DOMAIN = /undeclared function ''/;
const UNREADABLE = /^(?:type|syntax) error/;
const NO_SUCH_FIELD = /field access attempted/;
/** A bracket that opens a list, and not an index. */
const LIST = /\[(?<=(?:[(,=+]|\b(?:in|then|else))\s*\[)/g;

const LOST_ROWS =
  'MiniZinc 2.10.0 cannot print an array of arrays that is written as a list, or indexed beside tuples. Use a comprehension or a two-dimensional array.';

/** Puts what the compiler said of an output model, which has no places, in the user's terms. */
export function explainFailure(
  reason: string,
  outputModel: string,
  files: readonly SourceFile[],
): ModelError {
  const items = itemsOf(files);
  const outputs = items.filter(isOutputItem);
  const failure = (cause: string, place?: Span): ModelError =>
    new ModelError(
      `The output item failed: ${cause}`,
      place ?? find(outputs, /output/) ?? find(items, /::\s*(?:add_to_)?output\w*/),
    );
  const [, local] = WITHOUT_VALUE.exec(reason) ?? [];
  if (local) {
    const cause = `${local} has no value, since the solver never sees it. Define it, or declare it outside the item.`;
    return failure(cause, find(outputs, new RegExp(String.raw`(?<=:\s*)${local}\b`)));
  }
  if (OUTSIDE_DOMAIN.test(reason)) {
    return failure('an argument, a result or a local name is outside its declared domain.');
  }
  if (NO_SUCH_FIELD.test(reason) || (UNREADABLE.test(reason) && NESTED_TYPE.test(outputModel))) {
    return failure(LOST_ROWS, find(outputs, /output/) ?? find(items, NESTED_TYPE));
  }
  return failure(reason);
}

/** `show([x, y])` would print x alone, and nothing in the output model tells of it. */
export function warnOfLostRows(files: readonly SourceFile[]): Diagnostic[] {
  const lists = itemsOf(files).filter(isOutputItem).flatMap(listsIn);
  if (lists.length === 0) return [];
  const arrays = findDeclarations(files).filter(({ shape }) => shape.kind === 'array');
  const isArray = (code: Code): boolean => {
    const text = textOf(code).trim();
    if (!text.startsWith('[')) return arrays.some(({ name }) => name === text);
    const inside = bracketed({ ...code, start: code.masked.indexOf('[', code.start) });
    return text === `[${textOf(inside)}]`;
  };
  return lists
    .filter((list) => isArray(split(list, ',')[0]))
    .map(({ file, start, end }) => ({
      severity: 'warning',
      message: 'MiniZinc 2.10.0 prints only the first array of this list. Print each on its own.',
      span: spanAt(file, start - 1, end + 1),
    }));
}

function isOutputItem(item: Code): boolean {
  return OUTPUT_ITEM.test(textOf(item));
}

function listsIn(item: Code): Code[] {
  const brackets = [...textOf(item).matchAll(LIST)];
  return brackets.map(({ index }) => bracketed({ ...item, start: item.start + index }));
}

function find(items: readonly Code[], pattern: RegExp): Span | undefined {
  for (const item of items) {
    const match = pattern.exec(textOf(item));
    if (!match) continue;
    const start = item.start + match.index;
    return spanAt(item.file, start, start + match[0].length);
  }
  return undefined;
}
