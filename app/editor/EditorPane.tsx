import { Plus } from 'lucide-react';
import type { ReactNode } from 'react';
import { Button } from '../ui/Button.tsx';
import { Tabs, type Tab } from '../ui/Tabs.tsx';
import { chosenFile, showFile, useEditorView } from '../workspace/editor-view.ts';
import { addFile } from '../workspace/files/edit-files.ts';
import { isDataFile } from '../workspace/files/file-names.ts';
import { useWorkspace } from '../workspace/store.ts';
import { Problems } from './Problems.tsx';
import { SourceEditor } from './SourceEditor.tsx';
import { TabMenu } from './TabMenu.tsx';
import './editor.css';

const FLATZINC_TAB = 'flatzinc';

/** A tab's id goes into ARIA attributes, where a space would split it. */
function idOf(name: string): string {
  return encodeURIComponent(name);
}

export function EditorPane(): ReactNode {
  const files = useWorkspace((workspace) => workspace.files);
  const view = useEditorView();
  const file = view.showsFlatZinc ? null : chosenFile(files, view.file);
  const tabs: Tab<string>[] = [
    ...files.map(({ name }) => ({ id: idOf(name), label: name })),
    { id: FLATZINC_TAB, label: 'FlatZinc' },
  ];
  const choose = (id: string): void => {
    if (id === FLATZINC_TAB) useEditorView.setState({ showsFlatZinc: true });
    else showFile(decodeURIComponent(id));
  };
  const actions = (
    <>
      {!files.some(({ name }) => isDataFile(name)) && (
        <Button
          variant="quiet"
          size="small"
          icon={Plus}
          aria-label="New data file"
          onClick={() => addFile({ name: 'data.dzn', text: '' })}
        >
          <span className="editor-add-word">data</span>
        </Button>
      )}
      <TabMenu file={file} />
    </>
  );

  return (
    <div className="editor">
      <Tabs
        label="Files"
        tabs={tabs}
        value={file ? idOf(file.name) : FLATZINC_TAB}
        onChange={choose}
        actions={actions}
      >
        <SourceEditor file={file} />
        <Problems />
      </Tabs>
    </div>
  );
}
