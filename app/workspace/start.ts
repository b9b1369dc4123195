import { startOffline } from '../offline/register.ts';
import { isEmbedded } from './embed.ts';
import { acceptDroppedFiles } from './files/drop.ts';
import { linkedDocument } from './open-link.ts';
import { startTab } from './saving/tab.ts';
import { showDocument } from './store.ts';

function showLink(): void {
  const linked = linkedDocument();
  if (linked !== null) showDocument(linked);
}

/** Opens what the address asks for. Call it once, before the first render and the first run. */
export function startWorkspace(): void {
  if (isEmbedded) {
    // An embed is a guest: it adds nothing to the visitor's history, storage or downloads.
    showLink();
    addEventListener('hashchange', showLink);
    return;
  }
  startTab();
  acceptDroppedFiles();
  startOffline();
}
