import { MODEL_FILE } from './document.ts';
import { openDocument } from './store.ts';

function openLink(): void {
  if (!location.hash.startsWith('#code=')) return;
  const text = decodeURIComponent(location.hash.slice('#code='.length));
  openDocument({ files: [{ name: MODEL_FILE, text }] });
}

/** Opens what the address asks for. Call it once, before the first render and the first run. */
export function startWorkspace(): void {
  openLink();
  addEventListener('hashchange', openLink);
}
