import { type ReactNode, useState } from 'react';
import type { AuditCase } from '../../../solver-worker/api.ts';
import { Badge } from '../../ui/Badge.tsx';
import { Button } from '../../ui/Button.tsx';
import { toCodeError } from '../sandbox/script.ts';
import { openCase } from './open-case.ts';
import type { AspectResult, Audit } from './store.ts';
import {
  ASPECT_NAMES,
  DETOUR,
  explain,
  FAULT_NAMES,
  isWeakness,
  passedText,
  situationOf,
} from './wording.ts';

interface AuditResultProps {
  readonly audit: Audit;
  readonly result: AspectResult;
  readonly onRevealLine: (line: number) => void;
}

export function AuditResult({ audit, result, onRevealLine }: AuditResultProps): ReactNode {
  const { aspect, cases, found } = result;
  return (
    <li className="workbench-result" aria-label={ASPECT_NAMES[aspect]}>
      <div className="workbench-aspect">
        <strong>{ASPECT_NAMES[aspect]}</strong>
        {found === null && <Badge tone="true">passed</Badge>}
        {found && isWeakness(found) && <Badge tone="warning">weak</Badge>}
        {found && !isWeakness(found) && <Badge tone="false">wrong</Badge>}
      </div>
      {found === null ? (
        <p className="muted">{passedText(aspect, cases)}</p>
      ) : (
        <Finding {...{ audit, found, onRevealLine }} />
      )}
    </li>
  );
}

type FindingProps = Omit<AuditResultProps, 'result'> & { readonly found: AuditCase };

const NO_STEP = 'The case is open at its start, since no single step of this run shows the fault.';

function Finding({ audit, found, onRevealLine }: FindingProps): ReactNode {
  const [isOpening, setOpening] = useState(false);
  const [remark, setRemark] = useState('');
  const isUsers = audit.target.by === 'user';
  const line = isUsers ? (found.error?.line ?? lineOfPart(audit, found)) : null;

  async function open(): Promise<void> {
    setOpening(true);
    try {
      setRemark((await openCase(audit, found)) ? '' : NO_STEP);
      if (line !== null) onRevealLine(line);
    } catch (failure) {
      setRemark(`The case could not be opened. ${toCodeError(failure).message}`);
    }
    setOpening(false);
  }

  return (
    <div className="workbench-finding">
      <p>
        <strong>{FAULT_NAMES[found.fault]}</strong>
        {isWeakness(found) && ': weak, not wrong'}
      </p>
      <code>{situationOf(found)}</code>
      <p>{explain(found, isUsers)}</p>
      {found.needsDetour && <p className="muted">{DETOUR}</p>}
      <div className="workbench-bar">
        <Button size="small" aria-busy={isOpening} onClick={isOpening ? undefined : open}>
          {isOpening ? 'Opening…' : 'Open at the faulty step'}
        </Button>
        {line !== null && (
          <Button size="small" variant="quiet" onClick={() => onRevealLine(line)}>
            Line {line}
          </Button>
        )}
      </div>
      {remark && <p role="alert">{remark}</p>}
    </div>
  );
}

/** Where the function at fault starts, going by its name. */
function lineOfPart({ code, target }: Audit, { part }: AuditCase): number | null {
  if (part === null) return null;
  const lines = code.split('\n');
  const named = lines.findIndex((line) => new RegExp(`name: .${target.name}\\b`).test(line));
  const start = new RegExp(`^\\s*${part}\\s*[(:]`);
  const index = lines.findIndex((line, i) => i >= named && start.test(line));
  return index < 0 ? null : index + 1;
}
