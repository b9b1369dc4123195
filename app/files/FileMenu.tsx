import { ChevronDown, Download, FilePlus, FolderOpen, History } from 'lucide-react';
import { lazy, useRef, useState, type ReactNode } from 'react';
import { Boundary } from '../ui/Boundary.tsx';
import { Button } from '../ui/Button.tsx';
import { Menu, MenuItem, MenuSeparator } from '../ui/Menu.tsx';
import { MODEL_FILE } from '../workspace/document.ts';
import { downloadAll } from '../workspace/files/download.ts';
import { saveNow } from '../workspace/saving/tab.ts';
import { openDocument } from '../workspace/store.ts';
import { ACCEPTED_EXTENSIONS, receiveFiles } from './receive.ts';

const MyModelsDialog = lazy(() => import('./MyModelsDialog.tsx'));

const NEW_MODEL = 'include "globals.mzn";\n\nvar 1..3: x;\n\nsolve satisfy;\n';

/** @param children Further items, at the end of the menu. */
export function FileMenu({ children }: { readonly children: ReactNode }): ReactNode {
  const picker = useRef<HTMLInputElement>(null);
  const [listing, setListing] = useState(false);
  const list = (): void => {
    saveNow();
    setListing(true);
  };

  return (
    <>
      <Menu
        trigger={
          <Button variant="quiet">
            File <ChevronDown aria-hidden />
          </Button>
        }
      >
        <MenuItem
          icon={FilePlus}
          onSelect={() => openDocument({ files: [{ name: MODEL_FILE, text: NEW_MODEL }] })}
        >
          New model
        </MenuItem>
        <MenuItem
          icon={FolderOpen}
          hint="Or drop .mzn, .dzn, .json and .fzn files on the page"
          onSelect={() => picker.current?.click()}
        >
          Open files…
        </MenuItem>
        <MenuItem icon={History} hint="All that you edited, kept in this browser" onSelect={list}>
          My models…
        </MenuItem>
        <MenuItem icon={Download} onSelect={downloadAll}>
          Download
        </MenuItem>
        <MenuSeparator />
        {children}
      </Menu>
      <input
        ref={picker}
        type="file"
        hidden
        multiple
        accept={ACCEPTED_EXTENSIONS}
        onChange={({ target }) => {
          void receiveFiles([...(target.files ?? [])]);
          // Otherwise choosing the same file again would be no change.
          target.value = '';
        }}
      />
      {listing && (
        <Boundary name="The list of models">
          <MyModelsDialog onClose={() => setListing(false)} />
        </Boundary>
      )}
    </>
  );
}
