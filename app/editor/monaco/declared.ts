import type { SourceFile } from '../../../solver-worker/api.ts';
import { isDataFile } from '../../workspace/files/file-names.ts';
import { useWorkspace } from '../../workspace/store.ts';
import { declarationsOf, type Declaration } from '../language/scan.ts';

const scanned = new WeakMap<SourceFile, Declaration[]>();

export function modelFiles(): SourceFile[] {
  return useWorkspace.getState().files.filter(({ name }) => !isDataFile(name));
}

/** The names that the open model declares. A file is scanned again only once it has changed. */
export function declaredNames(): Declaration[] {
  return modelFiles().flatMap((file) => {
    const declarations = scanned.get(file) ?? declarationsOf(file.text);
    scanned.set(file, declarations);
    return declarations;
  });
}
