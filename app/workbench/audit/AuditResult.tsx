import { type ReactNode, useState } from 'react';
import {
  type AspectResult,
  type AuditCase,
  auditWording,
  toCodeError,
} from '../../../solver-worker/api.ts';
import { Badge } from '../../ui/Badge.tsx';
import { Button } from '../../ui/Button.tsx';
import { openCase } from './open-case.ts';
import type { Audit } from './store.ts';

const { ASPECT_NAMES, DETOUR, explain, headlineOf, OUTCOME_NAMES, situationOf } = auditWording;

const TONES = {
  passed: 'true',
  wrong: 'false',
  'below-claim': 'false',
  weak: 'warning',
  'left-out': 'open',
  'no-claim': 'open',
} as const;

interface AuditResultProps {
  readonly audit: Audit;
  readonly result: AspectResult;
  readonly onRevealLine: (line: number) => void;
}

export function AuditResult({ audit, result, onRevealLine }: AuditResultProps): ReactNode {
  const { aspect, outcome, found } = result;
  return (
    <li className="workbench-result" aria-label={ASPECT_NAMES[aspect]}>
      <div className="workbench-aspect">
        <strong>{ASPECT_NAMES[aspect]}</strong>
        <Badge tone={TONES[outcome]}>{OUTCOME_NAMES[outcome]}</Badge>
      </div>
      {found === null ? (
        <p className="muted">{headlineOf(result)}</p>
      ) : (
        <Finding {...{ audit, result, found, onRevealLine }} />
      )}
    </li>
  );
}

type FindingProps = AuditResultProps & { readonly found: AuditCase };

const NO_STEP = 'The case is open at its start, since no single step of this run shows the fault.';

function Finding({ audit, result, found, onRevealLine }: FindingProps): ReactNode {
  const [isOpening, setOpening] = useState(false);
  const [remark, setRemark] = useState('');
  const isUsers = audit.target.by === 'user';
  const { line } = found;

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
        <strong>{headlineOf(result)}</strong>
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
