import { Check, Copy, Download } from 'lucide-react';
import { type ReactNode, useMemo, useState } from 'react';
import { count } from '../../narration/wording.ts';
import { Button } from '../../ui/Button.tsx';
import { Dialog } from '../../ui/Dialog.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { addressOf, embedCodeOf } from '../../workspace/links/address.ts';
import { SAFE_LINK_LENGTH } from '../../workspace/links/link.ts';
import { Summary } from './Findings.tsx';
import { lessonLink } from './lesson-link.ts';
import { downloadLesson, useDraft } from './store.ts';
import type { PageFindings } from './use-findings.ts';

/** In pixels. The lesson's text stands above the stage. */
const EMBED_HEIGHT = 700;

function Copyable({ label, text }: { readonly label: string; readonly text: string }): ReactNode {
  const [outcome, setOutcome] = useState<'copied' | 'refused' | null>(null);
  const copy = async (): Promise<void> => {
    try {
      await navigator.clipboard.writeText(text);
      setOutcome('copied');
    } catch {
      setOutcome('refused');
    }
  };
  return (
    <div className="writer-copyable" aria-live="polite">
      <label className="writer-text">
        <strong>{label}</strong>
        <input className="field" readOnly value={text} onFocus={({ target }) => target.select()} />
      </label>
      <Button icon={outcome === 'copied' ? Check : Copy} onClick={copy}>
        {outcome === 'copied' ? 'Copied' : `Copy ${label.toLowerCase()}`}
      </Button>
      {outcome === 'refused' && (
        <small className="writer-fault">The browser refused. Copy it from the field.</small>
      )}
    </div>
  );
}

interface ShareDialogProps {
  readonly findings: readonly PageFindings[];
  readonly onClose: () => void;
}

export function ShareDialog({ findings, onClose }: ShareDialogProps): ReactNode {
  const lesson = useDraft((state) => state.lesson);
  const hash = useMemo(() => lessonLink(lesson), [lesson]);
  const link = hash && addressOf(hash);
  return (
    <Dialog
      title="Share this lesson"
      open
      onOpenChange={onClose}
      actions={
        <Button icon={Download} onClick={downloadLesson}>
          Save as YAML
        </Button>
      }
    >
      <Summary pages={findings} />
      {hash === null || link === null ? (
        <Notice kind="error">This lesson is too large for a link. Send its file instead.</Notice>
      ) : (
        <>
          <p className="muted">
            The link holds the whole lesson and its models, so nothing is sent to a server. After a
            change, share a new link.
          </p>
          <Copyable label="Link" text={link} />
          {link.length > SAFE_LINK_LENGTH && (
            <Notice>
              It has {count(link.length)} characters. Mail and chat programs may cut it, so put it
              on a course page, or send the file.
            </Notice>
          )}
          <Copyable label="Embed code" text={embedCodeOf(hash, EMBED_HEIGHT)} />
        </>
      )}
    </Dialog>
  );
}
