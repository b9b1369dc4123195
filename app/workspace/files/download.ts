import { strToU8, zipSync } from 'fflate';
import type { SourceFile } from '../../../solver-worker/api.ts';
import { useWorkspace } from '../store.ts';

function save(name: string, blob: Blob): void {
  const link = document.createElement('a');
  link.href = URL.createObjectURL(blob);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function downloadFile({ name, text }: SourceFile): void {
  save(name, new Blob([text], { type: 'application/octet-stream' }));
}

/** One file as it is, and several as a zip. */
export function downloadAll(): void {
  const { files, workbench } = useWorkspace.getState();
  const all = workbench ? [...files, { name: 'workbench.ts', text: workbench.code }] : files;
  if (all.length === 1) return downloadFile(all[0]);
  const zip = zipSync(Object.fromEntries(all.map(({ name, text }) => [name, strToU8(text)])));
  save(files[0].name.replace(/\.\w+$/, '.zip'), new Blob([zip], { type: 'application/zip' }));
}
