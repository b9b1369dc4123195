import {
  CircleAlert,
  CircleCheck,
  CircleStop,
  CircleX,
  Hourglass,
  type LucideIcon,
} from 'lucide-react';
import type { ReactNode } from 'react';
import type { Diagnostic } from '../../solver-worker/api.ts';
import { ExplainButton } from '../common/ExplainButton.tsx';
import { count } from '../narration/wording.ts';
import { Button } from '../ui/Button.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { Notice } from '../ui/Notice.tsx';
import type { Tone } from '../ui/tone.ts';
import { revealSpan } from '../workspace/editor-view.ts';
import { findMore, openInStepper, useResults } from './actions.ts';
import { FoundList } from './FoundList.tsx';
import { type Results, seekOf } from './results.ts';
import { SearchPlot } from './SearchPlot.tsx';
import { duration, isAfterMoves, statusOf, unfitMovesOf } from './words.ts';
import './solve.css';

const MAX_DIAGNOSTICS = 3;

const LOOKS: Record<Results['state'], readonly [Tone, LucideIcon]> = {
  compiling: ['accent', Hourglass],
  searching: ['accent', Hourglass],
  enough: ['true', CircleCheck],
  optimal: ['true', CircleCheck],
  'all-solutions': ['true', CircleCheck],
  unsatisfiable: ['false', CircleX],
  stopped: ['open', CircleStop],
  error: ['false', CircleAlert],
};

interface ResultsProps {
  readonly results: Results;
}

export default function SolvePanel(): ReactNode {
  const results = useResults();
  if (results === null) return null;
  return (
    <>
      <div className="solve-summary">
        <Outcome results={results} />
        <Remarks results={results} />
        <Counts results={results} />
        <SearchPlot key={results.id} results={results} />
      </div>
      <FoundList key={results.id} results={results} />
      {results.state === 'unsatisfiable' && (
        <EmptyState title="No solution">
          Every branch of the search fails.
          <ExplainButton size="normal" disabled={results.isOutdated} />
          <Button
            disabled={results.isOutdated}
            onClick={() => openInStepper({ kind: 'jump', step: 0 })}
          >
            Step through it
          </Button>
        </EmptyState>
      )}
    </>
  );
}

function Outcome({ results }: ResultsProps): ReactNode {
  const { state, now, isOutdated } = results;
  const [tone, Icon] = LOOKS[state];
  const isCutShort = state === 'stopped' || state === 'error';
  const canGoOn = state === 'enough';
  return (
    <div className="solve-outcome" data-tone={isOutdated ? 'open' : tone}>
      <p role="status" aria-label="Solve status">
        <Icon aria-hidden />
        <span>
          <strong>{statusOf(results)}</strong>
          {isAfterMoves(results) && <span className="muted"> after your moves</span>}
          {isOutdated && <span className="muted"> (outdated)</span>}
        </span>
      </p>
      {/* They stay while the search goes on, to keep the focus. */}
      {(canGoOn || (state === 'searching' && results.goal === 'satisfy' && !!now?.solutions)) && (
        <div>
          <Button size="small" aria-disabled={!canGoOn} onClick={() => findMore(1)}>
            Find another
          </Button>
          <Button size="small" aria-disabled={!canGoOn} onClick={() => findMore(Infinity)}>
            Find all
          </Button>
        </div>
      )}
      {state === 'optimal' && typeof now?.objective === 'number' && (
        <ExplainButton optimum={now.objective} disabled={isOutdated} />
      )}
      {isCutShort && now !== null && (
        <Button size="small" disabled={isOutdated} onClick={() => openInStepper(seekOf(now))}>
          Open where it {state === 'stopped' ? 'stopped' : 'ended'}
        </Button>
      )}
    </div>
  );
}

function Remarks({ results }: ResultsProps): ReactNode {
  const { isOutdated, diagnostics } = results;
  const unfit = unfitMovesOf(results);
  const placeOf = ({ span }: Diagnostic): ReactNode =>
    span &&
    !isOutdated && (
      <Button size="small" title={span.file} onClick={() => revealSpan(span)}>
        Line {span.line}
      </Button>
    );
  return (
    <>
      {isOutdated && (
        <Notice>
          The model, its settings or your moves have changed since, so these results cannot open in
          the stepper. Press Solve for new ones.
        </Notice>
      )}
      {unfit !== null && <Notice kind="warning">{unfit}</Notice>}
      {diagnostics.slice(0, MAX_DIAGNOSTICS).map((diagnostic, i) => (
        <Notice key={i} kind={diagnostic.severity} actions={placeOf(diagnostic)}>
          {diagnostic.message}
        </Notice>
      ))}
    </>
  );
}

function Counts({ results }: ResultsProps): ReactNode {
  const { now, failures, restarts, nogoods, backjumps, run } = results;
  if (now === null) return null;
  const counts = {
    Time: duration(now.time),
    Nodes: count(now.node),
    Failures: count(failures),
    Solutions: count(now.solutions),
    ...(run.settings.learning !== 'off' && {
      Nogoods: count(nogoods),
      Backjumps: count(backjumps),
    }),
    Restarts: count(restarts),
  };
  return (
    <dl className="solve-counts">
      {Object.entries(counts).map(([name, value]) => (
        <div key={name}>
          <dt>{name}</dt>
          <dd>{value}</dd>
        </div>
      ))}
    </dl>
  );
}
