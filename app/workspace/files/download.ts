import { strToU8, zipSync } from 'fflate';
import { CODE_FILE, type SourceFile } from '../../../solver-worker/api.ts';
import { download } from '../../ui/download.ts';
import { useWorkspace } from '../store.ts';

export function downloadFile({ name, text }: SourceFile): void {
  download(name, new Blob([text], { type: 'application/octet-stream' }));
}

/** One file as it is, and several as a zip. */
export function downloadAll(): void {
  const { files, workbench } = useWorkspace.getState();
  const all = workbench ? [...files, { name: CODE_FILE, text: workbench.code }] : files;
  if (all.length === 1) return downloadFile(all[0]);
  const zip = zipSync(Object.fromEntries(all.map(({ name, text }) => [name, strToU8(text)])));
  download(files[0].name.replace(/\.\w+$/, '.zip'), new Blob([zip], { type: 'application/zip' }));
}
