import { Check, Code, ExternalLink, Link } from 'lucide-react';
import type { ReactNode } from 'react';
import { useWriting } from '../common/writing.ts';
import { count } from '../narration/wording.ts';
import { Button } from '../ui/Button.tsx';
import { MenuItem } from '../ui/Menu.tsx';
import { Notice } from '../ui/Notice.tsx';
import { Popover } from '../ui/Popover.tsx';
import { SAFE_LINK_LENGTH } from '../workspace/links/link.ts';
import {
  copyEmbedCode,
  copyLink,
  openInFullPage,
  openInPlayground,
  type Shared,
  useShared,
} from './actions.ts';
import './share.css';

function SharedText({ shared }: { readonly shared: Shared }): ReactNode {
  const { kind, text, step, copied } = shared;
  const name = kind === 'link' ? 'Link' : 'Embed code';
  const where = step ? `at step ${count(step)}` : 'before its first step';
  return (
    <div className="share">
      <strong className="share-heading" aria-live="polite">
        {copied && <Check aria-hidden />}
        {copied ? `${name} copied` : `Copy this ${name.toLowerCase()}`}
      </strong>
      <p className="muted">
        It opens this model {step === null ? 'at the place that is being loaded' : where}, with your
        settings, moves and breakpoints. Nothing is sent to a server.
      </p>
      {useWriting() && <Notice>For the lesson that you are writing, use Share lesson.</Notice>}
      <input
        className="field"
        readOnly
        aria-label={name}
        value={text}
        onFocus={({ target }) => target.select()}
      />
      {kind === 'link' && text.length > SAFE_LINK_LENGTH && (
        <Notice kind="warning">
          This link is long: {count(text.length)} characters. Mail and chat programs may cut it, so
          put it on a course page, or send the files.
        </Notice>
      )}
      {kind === 'link' ? (
        <Button size="small" icon={Code} onClick={copyEmbedCode}>
          Copy embed code
        </Button>
      ) : (
        <Button size="small" icon={Link} onClick={copyLink}>
          Copy link
        </Button>
      )}
    </div>
  );
}

export function ShareButton(): ReactNode {
  const shared = useShared((state) => state.shared);
  const trigger = (
    <Button
      icon={Link}
      onClick={(event) => {
        // Every click copies: a second one does not merely close the popover.
        event.preventDefault();
        copyLink();
      }}
    >
      Share
    </Button>
  );
  return (
    <Popover
      trigger={trigger}
      label="Copied text"
      align="end"
      open={shared !== null}
      onOpenChange={() => useShared.setState({ shared: null })}
    >
      {shared && <SharedText shared={shared} />}
    </Popover>
  );
}

/** Leads from an embed to the whole playground, at the same step. */
export function OpenInReify(): ReactNode {
  return (
    <Button size="small" icon={ExternalLink} onClick={openInFullPage}>
      Open in Reify
    </Button>
  );
}

export function ShareMenuItems(): ReactNode {
  return (
    <>
      <MenuItem icon={Code} hint="This step, for slides or a course page" onSelect={copyEmbedCode}>
        Copy embed code
      </MenuItem>
      <MenuItem icon={ExternalLink} onSelect={openInPlayground}>
        Open in MiniZinc Playground
      </MenuItem>
    </>
  );
}
