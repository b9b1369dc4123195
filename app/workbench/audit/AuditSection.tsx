import { ScanSearch, Square, X } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { AUDITED } from 'virtual:audited';
import { AUDITABLE, type AuditTarget } from '../../../solver-worker/api.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Notice } from '../../ui/Notice.tsx';
import { Select } from '../../ui/Select.tsx';
import { useWorkspace } from '../../workspace/store.ts';
import { agreedCode } from '../start.ts';
import { useWorkbench } from '../store.ts';
import { AuditResult } from './AuditResult.tsx';
import { closeAudit, startAudit, stopAudit, useAudit } from './store.ts';

const STRATEGY_OPTIONS = (['minimal', 'paper', 'strong'] as const).map((value) => ({
  value,
  label: value,
}));

/** The paper's constraints come first. */
const BUILT_IN = [...new Set([...AUDITABLE, ...AUDITED])];

interface AuditSectionProps {
  readonly onRevealLine: (line: number) => void;
}

export function AuditSection({ onRevealLine }: AuditSectionProps): ReactNode {
  const code = useWorkspace(agreedCode);
  const audit = useAudit((state) => state.audit);
  const isOutdated = audit?.target.by === 'user' && audit.code !== code;

  return (
    <section className="workbench-audit" aria-label="Audit">
      <AuditBar code={code} />
      {audit && (
        <div className="workbench-results" tabIndex={0}>
          {isOutdated && (
            <p className="muted">
              These results are for {audit.target.name} as it was. Audit again to test this code.
            </p>
          )}
          <ul aria-label="Audit results" aria-live="polite">
            {audit.results.map((result) => (
              <AuditResult key={result.aspect} {...{ audit, result, onRevealLine }} />
            ))}
          </ul>
          {audit.progress !== null && (
            <progress aria-label="Audit progress" value={audit.progress} />
          )}
          {audit.failure && <Notice kind="error">{audit.failure.message}</Notice>}
        </div>
      )}
    </section>
  );
}

function AuditBar({ code }: { readonly code: string | null }): ReactNode {
  const signatures = useWorkbench((state) => state.signatures);
  const isBroken = useWorkbench((state) => state.error !== null);
  const audit = useAudit((state) => state.audit);
  const last = audit?.target;
  const [strategy, setStrategy] = useState(last && last.by !== 'user' ? last.by : 'paper');
  const [choice, setChoice] = useState(last && last.by !== 'user' ? last.name : null);

  const options = [
    ...signatures.map(({ name }) => ({ value: `user:${name}`, label: `${name} (yours)`, name })),
    ...BUILT_IN.map((name) => ({ value: name, label: name, name })),
  ];
  const chosen = options.find(({ value }) => value === choice) ?? options[0];
  const isUsers = chosen.value !== chosen.name;
  const target: AuditTarget = { by: isUsers ? 'user' : strategy, name: chosen.name };

  return (
    <div className="workbench-bar">
      <Select label="Constraint" options={options} value={chosen.value} onChange={setChoice} />
      {!isUsers && (
        <Select label="Under" options={STRATEGY_OPTIONS} value={strategy} onChange={setStrategy} />
      )}
      {audit === null || audit.progress === null ? (
        <Button
          variant={isUsers ? 'primary' : 'outline'}
          icon={ScanSearch}
          disabled={isUsers && isBroken}
          onClick={() => startAudit(target, (isUsers && code) || '')}
        >
          Audit
        </Button>
      ) : (
        <Button icon={Square} onClick={stopAudit}>
          Stop the audit
        </Button>
      )}
      {audit && (
        <IconButton
          className="workbench-close"
          icon={X}
          label="Close the results"
          onClick={closeAudit}
        />
      )}
    </div>
  );
}
