import { strFromU8, strToU8, Unzlib, zlibSync } from 'fflate';

/** Deflate expands at most about a thousandfold, so a slice overshoots the limit by 4 MB at most. */
const SLICE_BYTES = 4096;

function toBase64Url(bytes: Uint8Array): string {
  return btoa(strFromU8(bytes, true)).replaceAll('+', '-').replaceAll('/', '_').replaceAll('=', '');
}

function fromBase64Url(text: string): Uint8Array {
  return strToU8(atob(text.replaceAll('-', '+').replaceAll('_', '/')), true);
}

/** zlib's checksum, which fflate writes but does not verify. */
function adler32(chunks: readonly Uint8Array[]): number {
  let low = 1;
  let high = 0;
  for (const chunk of chunks) {
    for (const byte of chunk) {
      low = (low + byte) % 65521;
      high = (high + low) % 65521;
    }
  }
  return high * 65536 + low;
}

/** Text as zlib data in base64url. */
export function pack(text: string, dictionary: string): string {
  return toBase64Url(zlibSync(strToU8(text), { level: 9, dictionary: strToU8(dictionary) }));
}

export type Unpacked = { readonly text: string } | { readonly fault: 'damaged' | 'too-large' };

/** Undoes `pack`, and gives up as soon as the text passes `maxBytes`. */
export function unpack(packed: string, dictionary: string, maxBytes: number): Unpacked {
  const chunks: Uint8Array[] = [];
  let size = 0;
  try {
    const bytes = fromBase64Url(packed);
    const stream = new Unzlib({ dictionary: strToU8(dictionary) }, (chunk) => {
      chunks.push(chunk);
      size += chunk.length;
    });
    for (let at = 0; at < bytes.length; at += SLICE_BYTES) {
      stream.push(bytes.subarray(at, at + SLICE_BYTES), at + SLICE_BYTES >= bytes.length);
      if (size > maxBytes) return { fault: 'too-large' };
    }
    const checksum = new DataView(bytes.buffer).getUint32(bytes.length - 4);
    if (checksum !== adler32(chunks)) return { fault: 'damaged' };
  } catch {
    return { fault: 'damaged' };
  }
  const decoder = new TextDecoder();
  return { text: chunks.map((chunk) => decoder.decode(chunk, { stream: true })).join('') };
}
