import { type ReactNode, useCallback } from 'react';
import type { Solver } from '../run/connection.ts';
import { useRun } from '../run/store.ts';
import { useQuery } from '../run/use-query.ts';

/** What `console.log` gave on the way to the step on screen. */
export function Printed(): ReactNode {
  const step = useRun((run) => run.frame?.step ?? 0);
  const printed = useQuery(
    useCallback(async (solver: Solver) => ({ step, lines: await solver.printed(step) }), [step]),
  );
  if (printed === null) return null;
  const text = Array.isArray(printed.lines) ? printed.lines.join('\n') : '';
  return (
    <section className="workbench-printed" aria-label="Printed" tabIndex={0}>
      <p className="muted">
        {text === '' ? 'Nothing printed' : 'Printed'} at step {printed.step}
      </p>
      {text !== '' && <pre>{text}</pre>}
    </section>
  );
}
