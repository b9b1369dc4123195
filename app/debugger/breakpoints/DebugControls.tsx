import { ChevronsLeft, ChevronsRight, Download, X } from 'lucide-react';
import type { ReactNode } from 'react';
import type { Breakpoint, Granularity } from '../../../solver-worker/api.ts';
import { variableNamed } from '../../common/aliases.ts';
import { hasChecks } from '../../common/chosen-global.ts';
import { useWording } from '../../common/use-wording.ts';
import type { Wording } from '../../narration/wording.ts';
import { continueRun, setGranularity } from '../../run/actions.ts';
import { useRun } from '../../run/store.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Checkbox } from '../../ui/Checkbox.tsx';
import { Select } from '../../ui/Select.tsx';
import { toggleBreakpoint, useWorkspace } from '../../workspace/store.ts';
import { exportTrace } from '../export-trace.ts';
import { VariableBreakpointForm } from './VariableBreakpointForm.tsx';
import '../../common/debugger.css';

const STRIDES: readonly { value: Granularity; label: string }[] = [
  { value: 'event', label: 'event' },
  { value: 'propagator', label: 'propagator' },
  { value: 'fixpoint', label: 'fixpoint' },
  { value: 'node', label: 'search node' },
];

const EVENTS = [
  ['verdict', 'A verdict'],
  ['watch', 'A watch moving'],
  ['failure', 'A failure'],
  ['solution', 'A solution'],
] as const;

export default function DebugControls(): ReactNode {
  const granularity = useRun((run) => run.granularity);
  const breakpoints = useWorkspace((workspace) => workspace.breakpoints);
  const say = useWording();
  if (say === null) return <p className="muted">There is no run to debug yet.</p>;
  const isSet = (wanted: string): boolean => breakpoints.some(({ kind }) => kind === wanted);
  const events = EVENTS.filter(([kind]) => kind !== 'verdict' || hasChecks(say) || isSet(kind));

  return (
    <>
      <Select label="Step by" options={STRIDES} value={granularity} onChange={setGranularity} />

      <section className="debug-section" aria-label="Breakpoints">
        <h3>Break on</h3>
        <div className="debug-events">
          {events.map(([kind, label]) => (
            <Checkbox key={kind} checked={isSet(kind)} onChange={() => toggleBreakpoint({ kind })}>
              {label}
            </Checkbox>
          ))}
        </div>
        <VariableBreakpointForm say={say} />
        <ul className="debug-list debug-breakpoints">
          {breakpoints.map((breakpoint) => (
            <PlacedBreakpoint key={JSON.stringify(breakpoint)} breakpoint={breakpoint} say={say} />
          ))}
        </ul>
        <p className="muted debug-hint">To break on a line, click the editor’s margin.</p>
      </section>

      <div className="debug-events">
        <Button icon={ChevronsLeft} onClick={() => continueRun(-1)}>
          Continue back
        </Button>
        <Button icon={ChevronsRight} onClick={() => continueRun(1)}>
          Continue
        </Button>
      </div>
      <Button variant="quiet" icon={Download} onClick={exportTrace}>
        Export the trace as JSON Lines
      </Button>
    </>
  );
}

function PlacedBreakpoint({
  breakpoint,
  say,
}: {
  readonly breakpoint: Breakpoint;
  readonly say: Wording;
}): ReactNode {
  const text = describe(breakpoint, say);
  if (text === null) return null;
  return (
    <li>
      {text}
      <IconButton
        icon={X}
        size="small"
        label={`Remove: ${text}`}
        onClick={() => toggleBreakpoint(breakpoint)}
      />
    </li>
  );
}

/** Null for those that have a checkbox. */
function describe(breakpoint: Breakpoint, say: Wording): string | null {
  if (breakpoint.kind === 'line') return `Line ${breakpoint.line} of ${breakpoint.file}`;
  if (!('variable' in breakpoint)) return null;
  const { variable } = breakpoint;
  const x = variableNamed(say.model, variable);
  if (x === null) return `${variable} (not in this model)`;
  if (breakpoint.kind === 'variable') return `${say.name(x)} changes`;
  return `${say.name(x)} loses ${say.value(x, breakpoint.value)}`;
}
