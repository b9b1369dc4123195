import { FolderOpen } from 'lucide-react';
import type { ReactNode } from 'react';
import { count } from '../narration/wording.ts';
import { EmptyState } from '../ui/EmptyState.tsx';
import { SavedWorkDialog } from '../ui/SavedWorkDialog.tsx';
import { MODEL_FILE, type ReifyDocument } from '../workspace/document.ts';
import {
  deleteSavedModel,
  openModelId,
  openSavedModel,
  savedModels,
} from '../workspace/saving/tab.ts';

const MAX_TITLE_LENGTH = 70;

/** Something to know a model by: its file's name if it has one of its own, or its telling line. */
function titleOf({ files: [main] }: ReifyDocument): string {
  if (main.name !== MODEL_FILE) return main.name;
  const start = main.text.slice(0, 5000);
  const line =
    /^%+[ \t]*(\w.*)/.exec(start) ??
    /^[ \t]*constraint\s+(.+)/m.exec(start) ??
    /(\S.*)/.exec(start);
  const title = line?.[1] ?? 'Empty model';
  return title.length > MAX_TITLE_LENGTH ? `${title.slice(0, MAX_TITLE_LENGTH)}…` : title;
}

function detailsOf({ files, workbench }: ReifyDocument): string {
  const lines = files.reduce((sum, { text }) => sum + text.trimEnd().split('\n').length, 0);
  const names = [...files.map(({ name }) => name), ...(workbench ? ['workbench code'] : [])];
  return `${count(lines, 'line')} · ${names.join(', ')}`;
}

export default function MyModelsDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  return (
    <SavedWorkDialog
      title="My models"
      list={() => savedModels.list()}
      describe={({ document }) => [titleOf(document), detailsOf(document)]}
      openId={openModelId()}
      onOpen={(model) => openSavedModel(savedModels.read(model.id) ?? model)}
      onDelete={({ id }) => deleteSavedModel(id)}
      onRestore={(model) => savedModels.write(model)}
      onClose={onClose}
    >
      <EmptyState icon={FolderOpen} title="No models yet">
        Whatever you edit or open from a file is kept here, in this browser.
      </EmptyState>
    </SavedWorkDialog>
  );
}
