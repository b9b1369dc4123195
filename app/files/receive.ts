import { showNotice } from '../ui/notices.tsx';
import {
  FILE_EXTENSIONS,
  LESSON_EXTENSIONS,
  WORKBENCH_EXTENSION,
} from '../workspace/files/file-names.ts';

export const ACCEPTED_EXTENSIONS: string = [
  ...FILE_EXTENSIONS,
  WORKBENCH_EXTENSION,
  ...LESSON_EXTENSIONS,
].join(',');

const NOT_DOWNLOADED =
  'The code that opens files could not be downloaded. Check the connection and reload the page, which keeps your work.';

/** Opens picked or dropped files, with code that the first screen does without. */
export function receiveFiles(files: readonly File[]): Promise<void> {
  return import('./open-files.ts')
    .then(({ openFiles }) => openFiles(files))
    .catch(() => showNotice({ topic: 'files', tone: 'error', text: NOT_DOWNLOADED }));
}
