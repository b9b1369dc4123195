/** A lesson as YAML. Reading never throws, and says where a file is wrong. */
import * as v from 'valibot';
import {
  Document,
  isCollection,
  isMap,
  isNode,
  isScalar,
  LineCounter,
  parseDocument,
  visit,
  type YAMLError,
} from 'yaml';
import { count } from '../narration/wording.ts';
import { LESSON_VERSION, LessonFile } from './lesson-format.ts';

export const MAX_LESSON_LENGTH = 2_000_000;

export type LessonReading = { readonly lesson: LessonFile } | { readonly fault: string };

export const TOO_LARGE: LessonReading = {
  fault: `It is larger than the limit of ${count(MAX_LESSON_LENGTH, 'character')}.`,
};

const KINDS: Readonly<Record<string, string>> = {
  string: 'It must be text. Put it in quotes if it looks like a number or holds a colon.',
  number: 'It must be a number.',
  boolean: 'It must be true or false.',
  array: 'It must be a list, such as [a, b].',
  Object: 'It must be keys with their values.',
};

const QUOTE_IT = 'Check the indentation, and put text that holds : [ ] ` or # in quotes.';

function describeSyntax({ code, message, pos }: YAMLError, text: string): string {
  const [line] = text.slice(text.lastIndexOf('\n', pos[0]) + 1).split('\n', 1);
  if (line.startsWith('```')) return 'Remove the lines of backticks around the lesson.';
  if (line.includes('\u00a0')) return 'This line has a no-break space. Type a plain one instead.';
  if (code === 'MULTIPLE_DOCS') return 'A second document begins here. A file holds one lesson.';
  if (code === 'DUPLICATE_KEY') return 'This key is given twice.';
  if (code === 'TAB_AS_INDENT') return 'YAML is indented with spaces, and here is a tab.';
  return `This is not YAML (${message}). ${QUOTE_IT}`;
}

function describeIssue({ type, expected, received, message, kind }: v.GenericIssue): string {
  if (kind === 'validation' || type === 'never' || type === 'union') return message;
  if (expected === 'never') return 'There is no such key here. Check its spelling.';
  if (received === 'undefined') return 'It is missing.';
  if (received === 'null') return 'It is empty.';
  const kindWanted = KINDS[type] ?? KINDS[expected ?? ''];
  if (kindWanted !== undefined) return kindWanted;
  const choices = expected?.replace(/[()"]/g, '').replaceAll(' | ', ' or ');
  return `It must be ${choices}, and not ${received.slice(0, 60)}.`;
}

/** Such as "page 2, act.goal". */
function describePath(path: readonly unknown[]): string[] {
  const page = path[0] === 'pages' && typeof path[1] === 'number' ? path[1] : null;
  const keys = path.slice(page === null ? 0 : 2).filter((key) => typeof key === 'string');
  return [page === null ? '' : `page ${page + 1}`, keys.join('.')].filter(Boolean);
}

/** Where the path's last key is written or, if that is missing, the nearest above it. */
function offsetOf(document: Document, path: readonly unknown[]): number {
  if (path.length === 0) return 0;
  const [above, key] = [path.slice(0, -1), path.at(-1)];
  const parent = document.getIn(above, true);
  const node = isMap(parent)
    ? parent.items.find((pair) => isScalar(pair.key) && pair.key.value === key)?.key
    : document.getIn(path, true);
  return isNode(node) && node.range ? node.range[0] : offsetOf(document, above);
}

export function readLesson(text: string): LessonReading {
  if (text.length > MAX_LESSON_LENGTH) return TOO_LARGE;
  const lineCounter = new LineCounter();
  const faultAt = (offset: number, message: string, where: string[] = []): LessonReading => ({
    fault: `${[`Line ${lineCounter.linePos(offset).line || 1}`, ...where].join(', ')}: ${message}`,
  });

  let document: Document;
  let data: unknown;
  try {
    document = parseDocument(text, { lineCounter, prettyErrors: false, logLevel: 'error' });
    const [error] = document.errors;
    if (error !== undefined) return faultAt(error.pos[0], describeSyntax(error, text));
    data = document.toJS();
  } catch (error) {
    return { fault: `It cannot be read as YAML (${(error as Error).message}).` };
  }
  if (!isMap(document.contents))
    return faultAt(0, 'This is not a lesson, which has a title and pages.');
  const version = document.get('version');
  if (typeof version === 'number' && version > LESSON_VERSION) {
    const message = `It is of version ${version}, and this release of Reify reads version ${LESSON_VERSION}.`;
    return faultAt(offsetOf(document, ['version']), message);
  }

  const { success, output, issues } = v.safeParse(LessonFile, data);
  if (!success) {
    // A misspelt key is the cause of the missing one.
    const issue = issues.find(({ expected, type }) => expected === 'never' && type !== 'never');
    const { path: items = [] } = issue ?? issues[0];
    const path = items.map(({ key }) => key);
    return faultAt(offsetOf(document, path), describeIssue(issue ?? issues[0]), describePath(path));
  }
  if (output.pages.length > 0) return { lesson: output };
  return faultAt(offsetOf(document, ['pages']), 'A lesson needs at least one page.');
}

/** What the reader fills in by itself. */
function isDefault(key: unknown, value: unknown): boolean {
  if (key === 'moves' || key === 'after') return Array.isArray(value) && value.length === 0;
  return (key === 'at' && value === 'start') || (key === 'nth' && value === 1);
}

export function writeLesson(lesson: LessonFile): string {
  // The schema puts the keys in their order.
  const { version, title, summary, pages, models } = v.parse(LessonFile, lesson);
  const terse: unknown = JSON.parse(
    JSON.stringify(pages, (key, value: unknown) => (isDefault(key, value) ? undefined : value)),
  );
  const document = new Document({
    version,
    title,
    summary: summary || undefined,
    pages: terse,
    models,
  });
  visit(document, {
    Scalar(_, scalar) {
      // Readers of YAML 1.1 give these another meaning.
      if (['=', 'on', 'off'].includes(String(scalar.value))) scalar.type = 'QUOTE_DOUBLE';
    },
    Pair(_, { value }, ancestors) {
      const [, , section] = ancestors;
      const isInPages = ancestors.length > 2 && String(Reflect.get(section, 'key')) === 'pages';
      if (isInPages && isCollection(value)) value.flow = true;
      if (!isInPages && isScalar(value) && String(value.value).includes('\n'))
        value.type = 'BLOCK_LITERAL';
    },
  });
  const readable = document.toString({ lineWidth: 0 });
  // Block scalars cannot hold every run of white space.
  const isExact =
    JSON.stringify(parseDocument(readable).toJS()) === JSON.stringify(document.toJS());
  return isExact ? readable : `${JSON.stringify(document.toJS(), null, 2)}\n`;
}
