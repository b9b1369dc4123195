import { create } from 'zustand';
import { showNotice } from '../ui/notices.tsx';
import { downloadAll } from '../workspace/files/download.ts';
import { addressOf, embedCodeOf } from '../workspace/links/address.ts';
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

/** The hash of this very step. If there can be none, a notice says so. */
function currentHash(): string | null {
  const hash = writeLink(currentDocument());
  if (hash !== null) return hash;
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
  const hash = currentHash();
  if (hash !== null) void copy('link', addressOf(hash));
}

export function copyEmbedCode(): void {
  const hash = currentHash();
  if (hash !== null) void copy('embed', embedCodeOf(hash, 560));
}

export function openInFullPage(): void {
  const hash = currentHash();
  if (hash !== null) open(addressOf(hash), '_blank', 'noopener');
}

export function openInPlayground(): void {
  open(playgroundAddress(currentDocument().files), '_blank', 'noopener');
}
