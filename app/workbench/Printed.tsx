import type { ReactNode } from 'react';
import type { Activity } from './code-activity.ts';

/** What `console.log` gave for a step. */
export function Printed({ step, printed }: Activity): ReactNode {
  return (
    <section className="workbench-printed" aria-label="Printed" tabIndex={0}>
      <p className="muted">
        {printed.length === 0 ? 'Nothing printed' : 'Printed'} at step {step}
      </p>
      {printed.length > 0 && <pre>{printed.join('\n')}</pre>}
    </section>
  );
}
