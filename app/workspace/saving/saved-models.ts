import * as v from 'valibot';
import { sameWork, type ReifyDocument, storedForm } from '../document.ts';
import { parseJson, restoreDocument, VERSION, VERSIONS } from '../restore.ts';
import { newKey, type Shelf, type StorageFault } from './shelf.ts';

export interface SavedModel {
  readonly id: string;
  /** In milliseconds since 1970. */
  readonly savedAt: number;
  readonly document: ReifyDocument;
}

const record = v.object({
  version: v.picklist(VERSIONS),
  savedAt: v.pipe(v.number(), v.minValue(0), v.maxValue(8.64e15)),
  document: v.unknown(),
});

/** The user's own models, shared by all tabs. Each has a key of its own, and there is no index. */
export class SavedModels {
  constructor(readonly shelf: Shelf) {}

  /** Null too for a record that is damaged or from a later release, which is left as it is. */
  read(id: string): SavedModel | null {
    const parsed = v.safeParse(record, parseJson(this.shelf.read(id)));
    if (!parsed.success) return null;
    const document = restoreDocument(parsed.output.document, 'storage', parsed.output.version);
    return document && { id, savedAt: parsed.output.savedAt, document };
  }

  /** The latest first. */
  list(): SavedModel[] {
    const models = this.shelf.keys().flatMap((id) => this.read(id) ?? []);
    return models.sort((a, b) => b.savedAt - a.savedAt);
  }

  write({ id, savedAt, document }: SavedModel): StorageFault | null {
    const stored = { version: VERSION, savedAt, document: storedForm(document) };
    return this.shelf.write(id, JSON.stringify(stored));
  }

  /** Whether the record holds some other text than `known`, which writing to it would destroy. */
  hasMovedOn(id: string, known: ReifyDocument): boolean {
    if (this.shelf.read(id) === null) return false;
    const saved = this.read(id);
    return saved === null || !sameWork(saved.document, known);
  }

  /** The model that already holds this very text, or else a new id. */
  idFor(document: ReifyDocument): string {
    return this.list().find((saved) => sameWork(saved.document, document))?.id ?? newKey();
  }
}
