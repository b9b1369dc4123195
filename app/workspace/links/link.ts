import { MODEL_FILE, type ReifyDocument, storedForm } from '../document.ts';
import { parseJson, restoreDocument, type Version, VERSION, VERSIONS } from '../restore.ts';
import { DICTIONARIES } from './dictionary.ts';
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
  const { files, settings, moves, breakpoints, step, place, origin, explain } =
    storedForm(document);
  const workbench = document.workbench && { code: document.workbench.code };
  const json = JSON.stringify({
    files,
    settings,
    moves,
    breakpoints,
    workbench,
    step,
    place,
    origin,
    explain,
  });
  if (new Blob([json]).size > MAX_LINK_BYTES) return null;
  return `#v${VERSION}=${pack(json, DICTIONARIES[VERSION])}`;
}

/** Null if the hash is no link at all, such as an anchor in the page. It never throws. */
export function readLink(hash: string): LinkReading | null {
  const start = /^#(?:(v\d*)(?:=|$)|(code|project)=)/.exec(hash);
  if (start === null) return null;
  const kind = start[1] ?? start[2];
  const body = hash.slice(start[0].length);
  // Percent-encoding, the wordiest form, takes three characters a byte.
  if (body.length > 3 * MAX_LINK_BYTES) return { fault: 'too-large' };
  const version = VERSIONS.find((known) => kind === `v${known}`);
  if (version !== undefined) return readPacked(body, version);
  if (kind === 'code' || kind === 'project') return readPlayground(kind, body);
  return { fault: Number(kind.slice(1)) > VERSION ? 'newer' : 'damaged' };
}

function restored(data: unknown, leftOut: readonly string[] = [], version?: Version): LinkReading {
  const document = restoreDocument(data, 'outside', version);
  return document === null ? { fault: 'damaged' } : { document, leftOut };
}

function readPacked(body: string, version: Version): LinkReading {
  // A link pasted from prose often brings the sentence's punctuation with it.
  const packed = /^[\w-]*/.exec(body)?.[0] ?? '';
  const unpacked = unpack(packed, DICTIONARIES[version], MAX_LINK_BYTES);
  return 'fault' in unpacked ? unpacked : restored(parseJson(unpacked.text), [], version);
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
