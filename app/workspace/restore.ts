import * as v from 'valibot';
import { ENGINES, LEARNINGS, STRATEGIES } from '../../solver-worker/api.ts';
import { completeDocument, type ReifyDocument } from './document.ts';
import { faultOfName } from './files/file-names.ts';

export const MAX_FILES = 100;

const integer = v.pipe(v.number(), v.safeInteger());
const count = v.pipe(integer, v.minValue(0));

/** The editor and the compiler must agree on lines and columns, so only LF gets in. */
export const text = v.pipe(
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
  engine: v.exactOptional(v.picklist(ENGINES)),
  learning: v.optional(v.picklist(LEARNINGS)),
  freeSearch: v.optional(v.boolean()),
  seed: v.optional(count),
});

const relation = v.picklist(['=', '!=', '<=', '>=']);

const move = v.object({
  variable: v.string(),
  relation,
  value: integer,
  adopted: v.optional(v.boolean()),
});

const breakpoint = v.union([
  v.object({ kind: v.literal('line'), file: v.string(), line: v.pipe(integer, v.minValue(1)) }),
  v.object({ kind: v.literal('variable'), variable: v.string() }),
  v.object({ kind: v.literal('value'), variable: v.string(), value: integer }),
  v.object({ kind: v.picklist(['verdict', 'watch', 'failure', 'solution']) }),
]);

const words = v.optional(v.string());

const origin = v.union([
  v.object({ kind: v.literal('lesson'), id: v.string(), page: count, source: words }),
  v.object({ kind: v.literal('example'), id: v.string() }),
]);

const ranges = v.array(v.strictTuple([integer, integer]));

export const runPlace = v.object({
  moves: count,
  path: v.array(
    v.union([
      v.strictTuple([v.string(), relation, integer]),
      v.strictTuple([v.string(), v.literal('!='), integer, integer]),
    ]),
  ),
  below: v.optional(v.object({ decisions: count, digest: count })),
  restarts: v.optional(count),
  node: v.pipe(integer, v.minValue(1)),
  event: v.object({
    type: v.string(),
    variable: words,
    values: v.optional(ranges),
    by: words,
    of: words,
    detail: words,
  }),
  repeat: v.optional(count),
  after: v.optional(v.object({ variable: v.string(), values: ranges })),
});

const place = v.union([v.literal('after-moves'), runPlace]);

const explain = v.object({
  whyNot: words,
  betterThan: v.optional(integer),
  conflict: v.optional(v.array(v.string())),
});

const draft = v.object({
  files,
  settings: v.optional(settings),
  moves: v.optional(v.array(move)),
  breakpoints: v.optional(v.array(breakpoint)),
  workbench: v.nullish(v.object({ code: text, needsConsent: v.optional(v.boolean(), true) })),
  step: v.optional(count),
  place: v.optional(place),
  origin: v.nullish(origin),
  explain: v.optional(explain),
});

/** A place that cannot be read must not cost the user the text beside it. */
const savedDraft = v.object({ ...draft.entries, place: v.fallback(v.optional(place), undefined) });

/** Version 1 had neither a place nor a choice of engine or search. */
const draftOfVersion1 = v.object({
  ...v.omit(draft, ['place', 'explain']).entries,
  settings: v.optional(v.pick(settings, ['strategy', 'watches', 'halfReify'])),
});

/** The versions of links and of saved work that can be read. The last is the one written. */
export const VERSIONS = [1, 2] as const;
export type Version = (typeof VERSIONS)[number];
export const VERSION: Version = 2;

/**
 * The one gate for loaded data: links, files and storage. Null if it is not a document.
 * Only this browser's own storage is believed when it says that the user agreed to some code.
 */
export function restoreDocument(
  data: unknown,
  from: 'storage' | 'outside',
  version: Version = VERSION,
): ReifyDocument | null {
  const schema = version === 1 ? draftOfVersion1 : from === 'storage' ? savedDraft : draft;
  const parsed = v.safeParse(schema, data, { abortEarly: true });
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
