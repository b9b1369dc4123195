import { type ReactNode, useMemo, useState } from 'react';
import type { Pair, Settings } from '../../../solver-worker/api.ts';
import { requestStart } from '../../run/actions.ts';
import { useRunExtension } from '../../run/extension.ts';
import { useRun } from '../../run/store.ts';
import { Notice } from '../../ui/Notice.tsx';
import { showNotice } from '../../ui/notices.tsx';
import { Select } from '../../ui/Select.tsx';
import { openDocument, setSettings, useWorkspace } from '../../workspace/store.ts';
import { AGAINST_BUILT_IN, PAIRINGS } from './pairings.ts';
import { Alignment, Decisions, FirstDifference, TotalsTable } from './sections.tsx';
import { useComparison } from './use-comparison.ts';
import '../../common/debugger.css';
import './compare.css';

export default function ComparePanel(): ReactNode {
  const [chosen, setChosen] = useState(0);
  const offered = useRunExtension(({ extension }) => extension?.builtIn ?? null);
  const pairings = offered === null ? PAIRINGS : [...PAIRINGS, AGAINST_BUILT_IN];
  const options = pairings.map(({ label }, value) => ({ label, value }));
  const pairing = pairings.at(chosen) ?? pairings[0];
  const builtIn = pairing === AGAINST_BUILT_IN ? offered : null;
  const { names, changes } = pairing;
  const isStale = useRun((run) => run.stale);
  // As text, so that opening one side in the stepper does not start the comparison again.
  const key = useWorkspace(({ settings }) =>
    JSON.stringify(changes(settings).map((change) => ({ ...settings, ...change }))),
  );
  const sides = useMemo(() => JSON.parse(key) as Pair<Settings>, [key]);
  const { report, error } = useComparison(sides, builtIn);

  const open = (side: number, step: number): void => {
    if (builtIn !== null && side === 1) {
      // As a document without the code, from which Back returns.
      const { files, moves } = useWorkspace.getState();
      openDocument({ files: [...files, builtIn], settings: sides[side], moves, step });
      const text = 'This is your model with the built-in constraint in place of your own.';
      const action = { label: 'Back to your code', run: () => history.back() };
      // As with a link, the notice goes when its document does.
      return showNotice({ topic: 'link', tone: 'info', text, action });
    }
    requestStart({ kind: 'jump', step });
    setSettings(sides[side]);
  };

  return (
    <div className="debug-panel compare" tabIndex={0}>
      <div className="debug-row">
        <Select
          label="Compare"
          options={options}
          value={pairings.indexOf(pairing)}
          onChange={setChosen}
        />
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
