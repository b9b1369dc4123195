import { decodeSource, MAX_SOURCE_LENGTH, type SourceFile } from '../../solver-worker/api.ts';
import { lessonFiles } from '../common/writing.ts';
import { count } from '../narration/wording.ts';
import { dismissNotice, showNotice } from '../ui/notices.tsx';
import { showFile } from '../workspace/editor-view.ts';
import {
  endsWithAny,
  faultOfName,
  freeName,
  LESSON_EXTENSIONS,
  WORKBENCH_EXTENSION,
} from '../workspace/files/file-names.ts';
import { MAX_FILES, restoreDocument } from '../workspace/restore.ts';
import { openOwnDocument } from '../workspace/saving/tab.ts';
import { currentDocument, useWorkspace } from '../workspace/store.ts';
import { belongTo, inRunningOrder, mergeFiles } from './merge.ts';

function isWorkbenchCode({ name }: { readonly name: string }): boolean {
  return name.endsWith(WORKBENCH_EXTENSION);
}

/** The file's text, or a sentence on why it is refused. */
async function read(file: File): Promise<{ text: string } | { refusal: string }> {
  const fault = isWorkbenchCode(file) ? null : faultOfName(file.name);
  if (fault !== null) return { refusal: fault };
  const limit = count(MAX_SOURCE_LENGTH);
  const tooLarge = { refusal: `It is larger than the limit of ${limit} characters.` };
  // No encoding takes more than four bytes a character, so a huge file need not be read.
  if (file.size > 4 * MAX_SOURCE_LENGTH) return tooLarge;
  const bytes = await file.arrayBuffer().catch(() => null);
  if (bytes === null) return { refusal: 'It could not be read.' };
  const text = decodeSource(new Uint8Array(bytes));
  if (text.includes('\0')) return { refusal: 'It is not a text file.' };
  return text.length > MAX_SOURCE_LENGTH ? tooLarge : { text };
}

function refuse(text: string): void {
  showNotice({ topic: 'files', tone: 'error', text });
}

function place(incoming: readonly SourceFile[]): void {
  const open = currentDocument();
  const sources = incoming.filter((file) => !isWorkbenchCode(file));
  const code = incoming.find(isWorkbenchCode)?.text;
  const joins = belongTo(open.files, sources);
  const files = joins ? mergeFiles(open.files, sources) : inRunningOrder(sources);
  const workbench = code === undefined ? null : { code };
  const loaded = restoreDocument({ files, settings: open.settings, workbench }, 'outside');
  if (loaded === null) return refuse(`A model can have at most ${MAX_FILES} files.`);
  if (!joins) return openOwnDocument(loaded);

  const losesNothing = code === undefined && open.files.every((file) => files.includes(file));
  // Where text would be replaced, the result opens as another model and the old one is kept.
  if (losesNothing) useWorkspace.setState({ files: loaded.files });
  else openOwnDocument({ ...loaded, workbench: loaded.workbench ?? open.workbench });
  if (sources.length > 0) showFile(sources[0].name);
}

/** A model opens in place of the present one; data and included files join it. A lesson opens in its editor. */
export async function openFiles(files: readonly File[]): Promise<void> {
  dismissNotice('files');
  if (files.length > MAX_FILES) return refuse(`At most ${MAX_FILES} files can be opened at once.`);
  const sources: SourceFile[] = [];
  const refusals: string[] = [];
  for (const file of files) {
    if (endsWithAny(file.name, LESSON_EXTENSIONS)) {
      await lessonFiles.open?.(file);
      continue;
    }
    const result = await read(file);
    const taken = sources.map(({ name }) => name);
    if ('refusal' in result) refusals.push(`${file.name} was not opened. ${result.refusal}`);
    else sources.push({ name: freeName(file.name, taken), text: result.text });
  }
  if (refusals.length > 0) refuse(refusals.join(' '));
  if (sources.length > 0) place(sources);
}
