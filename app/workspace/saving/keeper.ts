import { sameWork, type ReifyDocument } from '../document.ts';
import type { SavedModels } from './saved-models.ts';
import type { StorageFault } from './shelf.ts';
import type { Visit } from './visits.ts';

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
  return { visit: { document, modelId: id, edited: visit.edited || textChanged }, fault };
}
