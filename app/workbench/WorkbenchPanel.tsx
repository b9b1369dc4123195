import { ChevronDown, Trash2, Wrench } from 'lucide-react';
import { lazy, type ReactNode, useState } from 'react';
import { callOf } from '../../solver-worker/api.ts';
import { Boundary } from '../ui/Boundary.tsx';
import { Button, IconButton } from '../ui/Button.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { Menu, MenuItem, MenuLabel } from '../ui/Menu.tsx';
import { Notice } from '../ui/Notice.tsx';
import { openDocument, setWorkbenchCode, useWorkspace } from '../workspace/store.ts';
import { AuditSection } from './audit/AuditSection.tsx';
import { useCodeActivity } from './code-activity.ts';
import { Printed } from './Printed.tsx';
import { agreedCode } from './start.ts';
import { useCodeError, useWorkbench } from './store.ts';
import { CORRECT_TEMPLATE, FAULTY_TEMPLATES, openTemplate, type Template } from './templates.ts';
import './workbench.css';

const CodeEditor = lazy(() => import('./CodeEditor.tsx'));

export default function WorkbenchPanel(): ReactNode {
  const hasCode = useWorkspace(({ workbench }) => workbench !== null);
  const code = useWorkspace(agreedCode);
  const activity = useCodeActivity(code !== null);
  const error = useCodeError();
  const [reveal, setReveal] = useState<{ line: number } | null>(null);
  const line = error?.line ?? null;
  const showLine = line !== null && (
    <Button size="small" onClick={() => setReveal({ line })}>
      Line {line}
    </Button>
  );

  return (
    <div className="workbench">
      {hasCode ? (
        <>
          <div className="workbench-bar">
            <TemplateMenu label="Templates" />
            <Usage />
            <IconButton icon={Trash2} label="Go on without the code" onClick={leaveCodeBehind} />
          </div>
          <div className="workbench-code">
            <Boundary name="The code editor">
              <CodeEditor
                errorLine={line}
                errorMessage={error?.message ?? ''}
                reveal={reveal}
                ranLines={activity?.lines}
              />
            </Boundary>
          </div>
          {activity && code?.includes('console.') && <Printed {...activity} />}
          {error && (
            <Notice kind="error" actions={showLine}>
              {error.message}
            </Notice>
          )}
        </>
      ) : (
        <Invitation />
      )}
      <AuditSection onRevealLine={(line) => setReveal({ line })} />
    </div>
  );
}

/** In a new document, so that Back still leads to the code. */
function leaveCodeBehind(): void {
  const { files, settings } = useWorkspace.getState();
  openDocument({ files, settings });
}

function Invitation(): ReactNode {
  return (
    <EmptyState icon={Wrench} title="Write a constraint of your own">
      <span>
        Define it in TypeScript, call it from the model, and step through it like any other. The
        audit finds its faults.
      </span>
      <div className="workbench-bar">
        <TemplateMenu label="Open a template" variant="primary" />
        <Button onClick={() => setWorkbenchCode(CORRECT_TEMPLATE.code)}>Add to this model</Button>
      </div>
    </EmptyState>
  );
}

interface TemplateMenuProps {
  readonly label: string;
  readonly variant?: 'primary';
}

function TemplateMenu({ label, variant }: TemplateMenuProps): ReactNode {
  const item = (template: Template): ReactNode => (
    <MenuItem key={template.name} hint={template.hint} onSelect={() => openTemplate(template)}>
      {template.name}
    </MenuItem>
  );
  return (
    <Menu
      trigger={
        <Button variant={variant}>
          {label} <ChevronDown aria-hidden />
        </Button>
      }
    >
      <MenuLabel>To start from</MenuLabel>
      {item(CORRECT_TEMPLATE)}
      <MenuLabel>Each with one fault to find</MenuLabel>
      {FAULTY_TEMPLATES.map(item)}
    </Menu>
  );
}

function Usage(): ReactNode {
  const signatures = useWorkbench((state) => state.signatures);
  const needsConsent = useWorkspace(({ workbench }) => workbench?.needsConsent);
  if (needsConsent) return <p className="muted">This code has not been run.</p>;
  if (signatures.length === 0) return <p className="muted">No constraint is defined yet.</p>;
  return (
    <p className="muted">
      <code>include "workbench.mzn";</code> gives <code>{signatures.map(callOf).join(', ')}</code>
    </p>
  );
}
