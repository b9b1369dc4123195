import { MODEL_FILE, type ReifyDocument } from '../document.ts';
import { parseJson, restoreDocument } from '../restore.ts';
import { DICTIONARY_V1 } from './dictionary.ts';
import { pack, unpack } from './packing.ts';
import { readProject } from './playground.ts';

/** The most that a link may hold once it is unpacked. */
export const MAX_LINK_BYTES = 4_000_000;

/** Beyond this many characters, some mail and chat programs cut a link. */
export const SAFE_LINK_LENGTH = 2000;

export type LinkFault = 'damaged' | 'too-large' | 'newer';

export type LinkReading =
  | { readonly document: ReifyDocument; readonly leftOut: readonly string[] }
  | { readonly fault: LinkFault };

/** The hash that restores the document, or null if it holds too much for a link. */
export function writeLink(document: ReifyDocument): string | null {
  const { files, settings, moves, breakpoints, step, origin } = document;
  const workbench = document.workbench && { code: document.workbench.code };
  const json = JSON.stringify({ files, settings, moves, breakpoints, workbench, step, origin });
  if (new Blob([json]).size > MAX_LINK_BYTES) return null;
  return `#v1=${pack(json, DICTIONARY_V1)}`;
}

/** Null if the hash is no link at all, such as an anchor in the page. It never throws. */
export function readLink(hash: string): LinkReading | null {
  const start = /^#(?:(v\d*)(?:=|$)|(code|project)=)/.exec(hash);
  if (start === null) return null;
  const kind = start[1] ?? start[2];
  const body = hash.slice(start[0].length);
  // Percent-encoding, the wordiest form, takes three characters a byte.
  if (body.length > 3 * MAX_LINK_BYTES) return { fault: 'too-large' };
  if (kind === 'v1') return readVersion1(body);
  if (kind === 'code' || kind === 'project') return readPlayground(kind, body);
  return { fault: Number(kind.slice(1)) > 1 ? 'newer' : 'damaged' };
}

function restored(data: unknown, leftOut: readonly string[] = []): LinkReading {
  const document = restoreDocument(data, 'outside');
  return document === null ? { fault: 'damaged' } : { document, leftOut };
}

function readVersion1(body: string): LinkReading {
  // A link pasted from prose often brings the sentence's punctuation with it.
  const packed = /^[\w-]*/.exec(body)?.[0] ?? '';
  const unpacked = unpack(packed, DICTIONARY_V1, MAX_LINK_BYTES);
  return 'fault' in unpacked ? unpacked : restored(parseJson(unpacked.text));
}

function readPlayground(kind: 'code' | 'project', body: string): LinkReading {
  let text: string;
  try {
    text = decodeURIComponent(body);
  } catch {
    return { fault: 'damaged' };
  }
  if (new Blob([text]).size > MAX_LINK_BYTES) return { fault: 'too-large' };
  if (kind === 'code') return restored({ files: [{ name: MODEL_FILE, text }] });
  const project = readProject(parseJson(text));
  return restored({ files: project?.files }, project?.leftOut);
}
