import { dismissNotice, showNotice } from '../../ui/notices.tsx';
import type { ReifyDocument } from '../document.ts';
import { MAX_LINK_BYTES, readLink, type LinkFault } from './link.ts';

const MESSAGES: Record<LinkFault, string> = {
  damaged:
    'This link is damaged: it was probably cut short when it was copied. Ask for it again. Your own work is untouched.',
  'too-large': `This link is too large: it holds more than the limit of ${MAX_LINK_BYTES / 1e6} MB. Ask for the files instead.`,
  newer: 'This link is damaged, or was made by a newer release of Reify than this one.',
};

/** The document in the address, if it holds one. What is wrong with a link goes to a notice. */
export function linkedDocument(): ReifyDocument | null {
  dismissNotice('link');
  const reading = readLink(location.hash);
  if (reading === null) return null;
  if ('fault' in reading) {
    showNotice({ topic: 'link', tone: 'error', text: MESSAGES[reading.fault] });
    return null;
  }
  if (reading.leftOut.length > 0) {
    const text = `Reify has no use for these files of the link, and left them out: ${reading.leftOut.join(', ')}.`;
    showNotice({ topic: 'link', tone: 'info', text });
  }
  return reading.document;
}
