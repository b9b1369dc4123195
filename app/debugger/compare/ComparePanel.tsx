import { type ReactNode, useMemo, useState } from 'react';
import type { Pair, Settings } from '../../../solver-worker/api.ts';
import { requestStart } from '../../run/actions.ts';
import { useRun } from '../../run/store.ts';
import { Notice } from '../../ui/Notice.tsx';
import { Select } from '../../ui/Select.tsx';
import { setSettings, useWorkspace } from '../../workspace/store.ts';
import { PAIRINGS } from './pairings.ts';
import { Alignment, Decisions, FirstDifference, TotalsTable } from './sections.tsx';
import { useComparison } from './use-comparison.ts';
import '../../common/debugger.css';
import './compare.css';

const OPTIONS = PAIRINGS.map(({ label }, value) => ({ label, value }));

export default function ComparePanel(): ReactNode {
  const [chosen, setChosen] = useState(0);
  const { names, changes } = PAIRINGS[chosen];
  const isStale = useRun((run) => run.stale);
  // As text, so that opening one side in the stepper does not start the comparison again.
  const key = useWorkspace(({ settings }) =>
    JSON.stringify(changes(settings).map((change) => ({ ...settings, ...change }))),
  );
  const sides = useMemo(() => JSON.parse(key) as Pair<Settings>, [key]);
  const { report, error } = useComparison(sides);

  const open = (side: number, step: number): void => {
    requestStart({ kind: 'jump', step });
    setSettings(sides[side]);
  };

  return (
    <div className="debug-panel compare" tabIndex={0}>
      <div className="debug-row">
        <Select label="Compare" options={OPTIONS} value={chosen} onChange={setChosen} />
        {error === null && !report?.isFinished && (
          <span className="muted">{isStale ? 'Mend the model first.' : 'Running both…'}</span>
        )}
      </div>
      {error !== null && <Notice kind="error">{error}</Notice>}
      {report !== null &&
        [FirstDifference, Decisions, TotalsTable, Alignment].map((Section, i) => (
          <Section key={i} report={report} names={names} open={open} />
        ))}
    </div>
  );
}
