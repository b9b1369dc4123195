import { sameWork, type ReifyDocument } from '../document.ts';
import type { SavedModels } from './saved-models.ts';
import type { Shelf, StorageFault } from './shelf.ts';
import { readVisit, type Visit, writeVisit } from './visits.ts';

export interface Keeping {
  readonly visit: Visit;
  /** Undefined if there was nothing to write. */
  readonly fault?: StorageFault | null;
}

function sameButForStep(a: ReifyDocument, b: ReifyDocument): boolean {
  const rest = ({
    settings,
    moves,
    breakpoints,
    origin,
    workbench,
    explain,
  }: ReifyDocument): string =>
    JSON.stringify([settings, moves, breakpoints, origin, explain, workbench?.needsConsent]);
  return rest(a) === rest(b);
}

/**
 * Saves what became of a visit's document. The first edit makes it one of the user's models, and
 * if another tab has changed that model meanwhile, this text becomes a second one.
 */
export function keep(models: SavedModels, visit: Visit, document: ReifyDocument): Keeping {
  const { modelId } = visit;
  const textChanged = !sameWork(visit.document, document);
  const isOurs = modelId !== null && !models.hasMovedOn(modelId, visit.document);
  const needsWriting = isOurs
    ? textChanged || !sameButForStep(visit.document, document)
    : textChanged || (modelId !== null && visit.edited);
  if (!needsWriting) return { visit: { ...visit, document } };

  const id = isOurs ? modelId : models.idFor(document);
  // A copy made only to rescue this text must not pass for the latest work.
  const isRescue = !isOurs && !textChanged && modelId !== null;
  const savedAt = isRescue ? Math.max(0, (models.read(modelId)?.savedAt ?? 0) - 1) : Date.now();
  const fault = models.write({ id, savedAt, document });
  return { visit: { ...visit, document, modelId: id, edited: visit.edited || textChanged }, fault };
}

/** Makes an edit of a visit's workbench code wherever that code came from, unless it has changed there. */
export function carryCodeBack(models: SavedModels, visits: Shelf, from: Visit, code: string): void {
  const { codeFrom, document } = from;
  if (codeFrom === undefined || code === document.workbench?.code) return;
  const origin = readVisit(visits, codeFrom);
  const workbench = origin?.document.workbench;
  if (!workbench || workbench.code !== document.workbench?.code) return;
  const edited = { ...origin.document, workbench: { ...workbench, code } };
  writeVisit(visits, codeFrom, keep(models, origin, edited).visit);
  carryCodeBack(models, visits, origin, code);
}
