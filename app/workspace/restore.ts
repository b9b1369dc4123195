import * as v from 'valibot';
import { STRATEGIES } from '../../solver-worker/api.ts';
import { completeDocument, type ReifyDocument } from './document.ts';
import { faultOfName } from './files/file-names.ts';

export const MAX_FILES = 100;

const integer = v.pipe(v.number(), v.safeInteger());
const count = v.pipe(integer, v.minValue(0));

/** The editor and the compiler must agree on lines and columns, so only LF gets in. */
const text = v.pipe(
  v.string(),
  v.transform((raw) => raw.replace(/^\uFEFF/, '').replace(/\r\n?/g, '\n')),
);

const fileName = v.pipe(
  v.string(),
  v.check((name) => faultOfName(name) === null),
);

const files = v.pipe(
  v.array(v.object({ name: fileName, text })),
  v.minLength(1),
  v.maxLength(MAX_FILES),
  v.check((all) => new Set(all.map(({ name }) => name)).size === all.length),
);

const settings = v.object({
  strategy: v.exactOptional(v.picklist(STRATEGIES)),
  watches: v.exactOptional(v.boolean()),
  halfReify: v.exactOptional(v.boolean()),
});

const move = v.object({
  variable: v.string(),
  relation: v.picklist(['=', '!=', '<=', '>=']),
  value: integer,
  adopted: v.optional(v.boolean()),
});

const breakpoint = v.union([
  v.object({ kind: v.literal('line'), file: v.string(), line: v.pipe(integer, v.minValue(1)) }),
  v.object({ kind: v.literal('variable'), variable: v.string() }),
  v.object({ kind: v.literal('value'), variable: v.string(), value: integer }),
  v.object({ kind: v.picklist(['verdict', 'watch', 'failure', 'solution']) }),
]);

const origin = v.union([
  v.object({ kind: v.literal('lesson'), id: v.string(), page: count }),
  v.object({ kind: v.literal('example'), id: v.string() }),
]);

const draft = v.object({
  files,
  settings: v.optional(settings),
  moves: v.optional(v.array(move)),
  breakpoints: v.optional(v.array(breakpoint)),
  workbench: v.nullish(v.object({ code: text, needsConsent: v.optional(v.boolean(), true) })),
  step: v.optional(count),
  origin: v.nullish(origin),
});

/**
 * The one gate for loaded data: links, files and storage. Null if it is not a document.
 * Only this browser's own storage is believed when it says that the user agreed to some code.
 */
export function restoreDocument(data: unknown, from: 'storage' | 'outside'): ReifyDocument | null {
  const parsed = v.safeParse(draft, data, { abortEarly: true });
  if (!parsed.success) return null;
  const document = completeDocument(parsed.output);
  if (from === 'storage' || document.workbench === null) return document;
  return { ...document, workbench: { code: document.workbench.code, needsConsent: true } };
}

/** Undefined if it is not JSON, which `restoreDocument` then refuses like any other damage. */
export function parseJson(json: string | null): unknown {
  try {
    return JSON.parse(json ?? '');
  } catch {
    return undefined;
  }
}
