import { Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Badge } from './Badge.tsx';
import { Button, IconButton } from './Button.tsx';
import { Dialog } from './Dialog.tsx';
import { Notice } from './Notice.tsx';
import './saved-work.css';

const WHEN = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

interface SavedWorkProps<Item> {
  readonly title: string;
  readonly list: () => readonly Item[];
  readonly describe: (item: Item) => readonly [title: string, details: string];
  readonly openId: string | null;
  readonly onOpen: (item: Item) => void;
  readonly onDelete: (item: Item) => void;
  readonly onRestore: (item: Item) => void;
  readonly onClose: () => void;
  /** What stands in for an empty list. */
  readonly children: ReactNode;
}

/** Lists what the browser keeps, to be opened or deleted. The last deletion can be undone. */
export function SavedWorkDialog<Item extends { readonly id: string; readonly savedAt: number }>(
  props: SavedWorkProps<Item>,
): ReactNode {
  const { list, describe, onClose } = props;
  const [items, setItems] = useState(list);
  const [deleted, setDeleted] = useState<Item | null>(null);

  const open = (item: Item): void => {
    props.onOpen(item);
    onClose();
  };
  const remove = (item: Item): void => {
    props.onDelete(item);
    setDeleted(item);
    setItems(list());
  };
  const restore = (item: Item): void => {
    props.onRestore(item);
    setDeleted(null);
    setItems(list());
  };

  return (
    <Dialog title={props.title} open onOpenChange={onClose}>
      {deleted && (
        <Notice
          actions={
            <Button size="small" onClick={() => restore(deleted)}>
              Undo
            </Button>
          }
        >
          Deleted “{describe(deleted)[0]}”.
        </Notice>
      )}
      {items.length === 0 ? (
        props.children
      ) : (
        <ul className="saved-work">
          {items.map((item) => {
            const [title, details] = describe(item);
            return (
              <li key={item.id}>
                <button type="button" className="saved-work-open" onClick={() => open(item)}>
                  <strong>{title}</strong>
                  <small className="muted">
                    {WHEN.format(item.savedAt)} · {details}
                  </small>
                </button>
                {item.id === props.openId && <Badge tone="accent">open</Badge>}
                <IconButton icon={Trash2} label="Delete" onClick={() => remove(item)} />
              </li>
            );
          })}
        </ul>
      )}
    </Dialog>
  );
}
