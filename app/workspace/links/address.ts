import { EMBED_PARAMETER } from '../../ui/layout.ts';

export function addressOf(hash: string, query: string = ''): string {
  return location.origin + location.pathname + query + hash;
}

/** @param height In pixels. */
export function embedCodeOf(hash: string, height: number): string {
  const frame = document.createElement('iframe');
  const src = addressOf(hash, `?${EMBED_PARAMETER}`);
  Object.assign(frame, { src, title: 'Reify', width: '100%', height });
  frame.setAttribute('style', 'border: 0');
  return frame.outerHTML;
}
