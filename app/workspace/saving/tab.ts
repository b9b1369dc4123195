import { isEmbedded } from '../../ui/layout.ts';
import { dismissNotice, showNotice } from '../../ui/notices.tsx';
import type { ReifyDocument } from '../document.ts';
import { downloadAll } from '../files/download.ts';
import { linkedDocument } from '../links/open-link.ts';
import {
  currentDocument,
  FIRST_DOCUMENT,
  routeOpenings,
  showDocument,
  useWorkspace,
} from '../store.ts';
import { carryCodeBack, keep } from './keeper.ts';
import { SavedModels, type SavedModel } from './saved-models.ts';
import { newKey, Shelf, type StorageFault } from './shelf.ts';
import { readVisit, writeVisit, type Visit } from './visits.ts';

const SAVE_DELAY_MS = 250;

/** Saving takes time in proportion to the text, so a large model is saved less often. */
const CHARACTERS_PER_MS_OF_DELAY = 1000;

const STORAGE_MESSAGES: Record<StorageFault, string> = {
  blocked: 'This browser blocks storage, so your work is not saved once you leave the page.',
  full: 'The browser’s storage is full, so your latest changes are not saved. Delete some of “My models”, or download your files.',
};

export const savedModels = new SavedModels(new Shelf(() => localStorage, 'reify.model.'));
const visits = new Shelf(() => sessionStorage, 'reify.visit.');

/** The history entry on screen, and what it showed when it was last saved. */
let key = '';
let visit = unsaved(FIRST_DOCUMENT);
let storageFault: StorageFault | null = null;
let timer: number | undefined;

function unsaved(document: ReifyDocument): Visit {
  return { document, modelId: null, edited: false };
}

/** Tells the user once, and not again at every key. */
function reportStorage(fault: StorageFault | null): void {
  if (fault === storageFault) return;
  storageFault = fault;
  if (fault === null) return dismissNotice('storage');
  const action = { label: 'Download', run: downloadAll };
  showNotice({ topic: 'storage', tone: 'warning', text: STORAGE_MESSAGES[fault], action });
}

export function saveNow(): void {
  if (isEmbedded) return;
  clearTimeout(timer);
  timer = undefined;
  const keeping = keep(savedModels, visit, currentDocument());
  const { workbench } = keeping.visit.document;
  if (workbench) carryCodeBack(savedModels, visits, visit, workbench.code);
  visit = keeping.visit;
  if (keeping.fault !== undefined) reportStorage(keeping.fault);
  writeVisit(visits, key, visit);
}

function show(nextKey: string, next: Visit): void {
  key = nextKey;
  visit = next;
  showDocument(next.document);
  writeVisit(visits, key, visit);
}

function bareAddress(): string {
  return location.pathname + location.search;
}

function openInNewEntry(next: Visit): void {
  saveNow();
  dismissNotice('link');
  const nextKey = newKey();
  history.pushState({ visit: nextKey }, '', bareAddress());
  show(nextKey, next);
}

export function openSavedModel({ id, document }: SavedModel): void {
  openInNewEntry({ document, modelId: id, edited: false });
}

/** Opens the user's own files, which are among the saved models from the start. */
export function openOwnDocument(document: ReifyDocument): void {
  if (isEmbedded) return showDocument(document);
  saveNow();
  const model = { id: savedModels.idFor(document), savedAt: Date.now(), document };
  reportStorage(savedModels.write(model));
  openSavedModel(model);
}

export function openModelId(): string | null {
  return visit.modelId;
}

export function deleteSavedModel(id: string): void {
  savedModels.shelf.remove(id);
  // The room gained may be what the open model was waiting for.
  const open = visit.modelId === null ? null : savedModels.read(visit.modelId);
  if (open !== null && storageFault === 'full') reportStorage(savedModels.write(open));
}

function latestWork(): Visit {
  const [latest] = savedModels.list();
  return latest ? { ...unsaved(latest.document), modelId: latest.id } : unsaved(FIRST_DOCUMENT);
}

/** Shows what the history entry showed before, or else its link, or else the latest work. */
function followAddress(): void {
  const isStart = key === '';
  const entry: unknown = history.state?.visit;
  if (entry === key) return;
  if (!isStart) saveNow();

  const known = typeof entry === 'string' ? readVisit(visits, entry) : null;
  if (typeof entry === 'string' && known !== null) {
    dismissNotice('link');
    return show(entry, known);
  }
  const linked = linkedDocument();
  if (linked !== null) show(newKey(), unsaved(linked));
  else if (isStart) show(newKey(), latestWork());
  history.replaceState({ visit: key }, '');
}

function onChange(): void {
  // The address would now lead someone else to another run than the one on screen.
  if (location.hash.includes('=')) history.replaceState(history.state, '', bareAddress());
  const length = useWorkspace.getState().files.reduce((sum, { text }) => sum + text.length, 0);
  timer ??= window.setTimeout(saveNow, SAVE_DELAY_MS + length / CHARACTERS_PER_MS_OF_DELAY);
}

/** Ties the open document to this tab's history and to the browser's storage. */
export function startTab(): void {
  followAddress();
  routeOpenings((document, { sharesCode }) =>
    openInNewEntry({ ...unsaved(document), codeFrom: sharesCode ? key : undefined }),
  );
  useWorkspace.subscribe((now, before) => {
    if (now.opened === before.opened) onChange();
  });
  addEventListener('popstate', followAddress);
  addEventListener('hashchange', followAddress);
  addEventListener('pagehide', saveNow);
  document.addEventListener('visibilitychange', saveNow);
  addEventListener('storage', (event) => {
    if (event.key === `${savedModels.shelf.prefix}${visit.modelId}`) saveNow();
  });
  if (savedModels.shelf.isBlocked) reportStorage('blocked');
}
