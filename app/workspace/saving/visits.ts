import * as v from 'valibot';
import { type ReifyDocument, storedForm } from '../document.ts';
import { parseJson, restoreDocument, VERSION, VERSIONS } from '../restore.ts';
import type { Shelf } from './shelf.ts';

/** What one entry of a tab's history shows. Reload, Back and Forward all come back to it. */
export interface Visit {
  readonly document: ReifyDocument;
  /** The saved model that it is, or null for a lesson, example or link that was not edited. */
  readonly modelId: string | null;
  /** This tab wrote the text, so another tab must not take it away. */
  readonly edited: boolean;
  /** The key of the visit whose workbench code this one edits too. */
  readonly codeFrom?: string;
}

/** Browsers keep about fifty history entries a tab. */
const MAX_VISITS = 60;

const record = v.object({
  version: v.picklist(VERSIONS),
  document: v.unknown(),
  modelId: v.nullable(v.string()),
  edited: v.boolean(),
  codeFrom: v.optional(v.string()),
});

export function readVisit(shelf: Shelf, key: string): Visit | null {
  const parsed = v.safeParse(record, parseJson(shelf.read(key)));
  if (!parsed.success) return null;
  const { version, modelId, edited, codeFrom } = parsed.output;
  const document = restoreDocument(parsed.output.document, 'storage', version);
  return document && { document, modelId, edited, codeFrom };
}

/** Makes room by forgetting the oldest visits, whose own text is among the saved models anyway. */
export function writeVisit(shelf: Shelf, key: string, visit: Visit): void {
  const json = JSON.stringify({ version: VERSION, ...visit, document: storedForm(visit.document) });
  const others = shelf.keys().filter((other) => other !== key);
  others.sort();
  for (const old of others.splice(0, others.length - MAX_VISITS)) shelf.remove(old);
  let fault = shelf.write(key, json);
  for (const old of others) {
    if (fault !== 'full') break;
    shelf.evict(old);
    fault = shelf.write(key, json);
  }
  // A reload must not find an outdated copy.
  if (fault !== null) shelf.evict(key);
}
