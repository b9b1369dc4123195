import {
  ChevronDown,
  Code,
  Download,
  ExternalLink,
  FilePlus,
  FolderOpen,
  History,
} from 'lucide-react';
import { lazy, useRef, useState, type ReactNode } from 'react';
import { copyEmbedCode, openInPlayground } from '../share/actions.ts';
import { Boundary } from '../ui/Boundary.tsx';
import { Button } from '../ui/Button.tsx';
import { Menu, MenuItem, MenuSeparator } from '../ui/Menu.tsx';
import { MODEL_FILE } from './document.ts';
import { downloadAll } from './files/download.ts';
import { ACCEPTED_EXTENSIONS, openFiles } from './files/open-files.ts';
import { saveNow } from './saving/tab.ts';
import { openDocument } from './store.ts';

const MyModelsDialog = lazy(() => import('./MyModelsDialog.tsx'));

const NEW_MODEL = 'include "globals.mzn";\n\nvar 1..3: x;\n\nsolve satisfy;\n';

export function FileMenu(): ReactNode {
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
        <MenuItem
          icon={Code}
          hint="This step, for slides or a course page"
          onSelect={copyEmbedCode}
        >
          Copy embed code
        </MenuItem>
        <MenuItem icon={ExternalLink} onSelect={openInPlayground}>
          Open in MiniZinc Playground
        </MenuItem>
      </Menu>
      <input
        ref={picker}
        type="file"
        hidden
        multiple
        accept={ACCEPTED_EXTENSIONS}
        onChange={({ target }) => {
          void openFiles([...(target.files ?? [])]);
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
