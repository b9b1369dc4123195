import { Download, Ellipsis, FilePlus, Pencil, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import type { SourceFile } from '../../solver-worker/api.ts';
import { useRun } from '../run/store.ts';
import { IconButton } from '../ui/Button.tsx';
import { Menu, MenuItem, MenuSeparator } from '../ui/Menu.tsx';
import { downloadFile } from '../workspace/files/download.ts';
import { addFile, removeFile, renameFile } from '../workspace/files/edit-files.ts';
import { freeName } from '../workspace/files/file-names.ts';
import { useWorkspace } from '../workspace/store.ts';
import { FileNameDialog, type Naming } from './FileNameDialog.tsx';

/** Adds files, and acts on the chosen one. A null file is the FlatZinc. */
export function TabMenu({ file }: { readonly file: SourceFile | null }): ReactNode {
  const names = useWorkspace((workspace) => workspace.files).map(({ name }) => name);
  const [naming, setNaming] = useState<Naming | null>(null);

  const add = (): void =>
    setNaming({
      title: 'Add a file',
      verb: 'Add',
      suggestion: freeName('part.mzn', names),
      taken: names,
      accept: (name) => addFile({ name, text: '' }),
    });
  const rename = (from: string): void =>
    setNaming({
      title: `Rename ${from}`,
      verb: 'Rename',
      suggestion: from,
      taken: names.filter((name) => name !== from),
      accept: (to) => renameFile(from, to),
    });
  const download = (): void =>
    downloadFile(
      file ?? { name: names[0].replace(/\.\w+$/, '.fzn'), text: useRun.getState().flatZinc },
    );

  return (
    <>
      <Menu
        align="end"
        trigger={<IconButton icon={Ellipsis} size="small" label="Add, rename or remove a tab" />}
      >
        <MenuItem icon={FilePlus} onSelect={add}>
          Add a file…
        </MenuItem>
        <MenuSeparator />
        <MenuItem icon={Download} onSelect={download}>
          Download {file?.name ?? 'the FlatZinc'}
        </MenuItem>
        {file && (
          <>
            <MenuItem icon={Pencil} onSelect={() => rename(file.name)}>
              Rename {file.name}…
            </MenuItem>
            <MenuItem icon={Trash2} disabled={names.length === 1} onSelect={() => removeFile(file)}>
              Remove {file.name}
            </MenuItem>
          </>
        )}
      </Menu>
      {naming && <FileNameDialog {...naming} onClose={() => setNaming(null)} />}
    </>
  );
}
