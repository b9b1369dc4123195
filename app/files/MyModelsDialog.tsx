import { FolderOpen, Trash2 } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { count } from '../narration/wording.ts';
import { Badge } from '../ui/Badge.tsx';
import { Button, IconButton } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { Notice } from '../ui/Notice.tsx';
import { MODEL_FILE, type ReifyDocument } from '../workspace/document.ts';
import type { SavedModel } from '../workspace/saving/saved-models.ts';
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

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

function detailsOf({ document: { files, workbench }, savedAt }: SavedModel): string {
  const lines = files.reduce((sum, { text }) => sum + text.trimEnd().split('\n').length, 0);
  const names = [...files.map(({ name }) => name), ...(workbench ? ['workbench code'] : [])];
  return [WHEN.format(savedAt), count(lines, 'line'), names.join(', ')].join(' · ');
}

export default function MyModelsDialog({ onClose }: { readonly onClose: () => void }): ReactNode {
  const [models, setModels] = useState(() => savedModels.list());
  const [deleted, setDeleted] = useState<SavedModel | null>(null);

  const open = (model: SavedModel): void => {
    openSavedModel(savedModels.read(model.id) ?? model);
    onClose();
  };
  const remove = (model: SavedModel): void => {
    deleteSavedModel(model.id);
    setDeleted(model);
    setModels(savedModels.list());
  };
  const restore = (model: SavedModel): void => {
    savedModels.write(model);
    setDeleted(null);
    setModels(savedModels.list());
  };

  return (
    <Dialog title="My models" open onOpenChange={onClose}>
      {deleted && (
        <Notice
          actions={
            <Button size="small" onClick={() => restore(deleted)}>
              Undo
            </Button>
          }
        >
          Deleted “{titleOf(deleted.document)}”.
        </Notice>
      )}
      {models.length === 0 ? (
        <EmptyState icon={FolderOpen} title="No models yet">
          Whatever you edit or open from a file is kept here, in this browser.
        </EmptyState>
      ) : (
        <ul className="my-models">
          {models.map((model) => (
            <li key={model.id}>
              <button type="button" className="my-models-open" onClick={() => open(model)}>
                <strong>{titleOf(model.document)}</strong>
                <small className="muted">{detailsOf(model)}</small>
              </button>
              {model.id === openModelId() && <Badge tone="accent">open</Badge>}
              <IconButton icon={Trash2} label="Delete" onClick={() => remove(model)} />
            </li>
          ))}
        </ul>
      )}
    </Dialog>
  );
}
