import { useId, useState, type ReactNode } from 'react';
import { Button } from '../ui/Button.tsx';
import { Dialog } from '../ui/Dialog.tsx';
import { faultOfName } from '../workspace/files/file-names.ts';

export interface Naming {
  readonly title: string;
  readonly verb: string;
  readonly suggestion: string;
  readonly taken: readonly string[];
  readonly accept: (name: string) => void;
}

interface FileNameDialogProps extends Naming {
  readonly onClose: () => void;
}

export function FileNameDialog({
  title,
  verb,
  suggestion,
  taken,
  accept,
  onClose,
}: FileNameDialogProps): ReactNode {
  const id = useId();
  const [typed, setTyped] = useState(suggestion);
  const name = typed.trim();
  const fault = taken.includes(name) ? 'Another file has this name.' : faultOfName(name);
  return (
    <Dialog
      title={title}
      open
      onOpenChange={onClose}
      actions={
        <Button variant="primary" type="submit" form={id} disabled={fault !== null}>
          {verb}
        </Button>
      }
    >
      <form
        id={id}
        className="file-name"
        onSubmit={(event) => {
          event.preventDefault();
          accept(name);
          onClose();
        }}
      >
        <input
          className="field"
          autoFocus
          aria-label="File name"
          aria-invalid={fault !== null}
          aria-describedby={`${id}-help`}
          spellCheck={false}
          value={typed}
          onFocus={({ target }) => target.setSelectionRange(0, target.value.lastIndexOf('.'))}
          onChange={({ target }) => setTyped(target.value)}
        />
        <p id={`${id}-help`} className="muted" aria-live="polite">
          {fault ??
            'Every .dzn and .json file is data. A further .mzn file is read where it is included, and a .mzc.mzn file checks solutions.'}
        </p>
      </form>
    </Dialog>
  );
}
