import { create } from 'zustand';
import { EMBED_PARAMETER } from '../ui/layout.ts';
import { showNotice } from '../ui/notices.tsx';
import { downloadAll } from '../workspace/files/download.ts';
import { MAX_LINK_BYTES, writeLink } from '../workspace/links/link.ts';
import { playgroundAddress } from '../workspace/links/playground.ts';
import { currentDocument } from '../workspace/store.ts';

export interface Shared {
  readonly kind: 'link' | 'embed';
  readonly text: string;
  /** The step that it opens at; null if that is not on screen yet. */
  readonly step: number | null;
  /** False if the browser refused, so that the user must copy it. */
  readonly copied: boolean;
}

/** What was last put on the clipboard, while the Share button shows it. */
export const useShared = create<{ readonly shared: Shared | null }>(() => ({ shared: null }));

/** The address of this very step. If there can be none, a notice says so. */
function currentAddress(query = ''): string | null {
  const hash = writeLink(currentDocument());
  if (hash !== null) return location.origin + location.pathname + query + hash;
  showNotice({
    topic: 'link',
    tone: 'error',
    text: `This model is too large for a link, which holds up to ${MAX_LINK_BYTES / 1e6} MB. Send its files instead.`,
    action: { label: 'Download', run: downloadAll },
  });
  return null;
}

async function copy(kind: Shared['kind'], text: string): Promise<void> {
  const document = currentDocument();
  const isKnown =
    document.place === undefined || (document.step > 0 && document.place !== 'after-moves');
  const step = isKnown ? document.step : null;
  let copied = true;
  try {
    await navigator.clipboard.writeText(text);
  } catch {
    copied = false;
  }
  useShared.setState({ shared: { kind, text, step, copied } });
}

export function copyLink(): void {
  const address = currentAddress();
  if (address !== null) void copy('link', address);
}

export function copyEmbedCode(): void {
  const address = currentAddress(`?${EMBED_PARAMETER}`);
  if (address === null) return;
  const frame = document.createElement('iframe');
  Object.assign(frame, { src: address, title: 'Reify', width: '100%', height: '560' });
  frame.setAttribute('style', 'border: 0');
  void copy('embed', frame.outerHTML);
}

export function openInFullPage(): void {
  const address = currentAddress();
  if (address !== null) open(address, '_blank', 'noopener');
}

export function openInPlayground(): void {
  open(playgroundAddress(currentDocument().files), '_blank', 'noopener');
}
