import { FlaskConical, Square } from 'lucide-react';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import {
  type ExperimentProgress,
  type Measurement,
  PROBLEMS,
  startExperiment,
} from '../../solver-worker/api.ts';
import { count } from '../narration/wording.ts';
import { Button } from '../ui/Button.tsx';
import { ExportMenu } from '../ui/export/ExportMenu.tsx';
import { Notice } from '../ui/Notice.tsx';
import { OverheadChart, VARIANT_NAMES } from './OverheadChart.tsx';
import './experiment.css';

const NOT_STARTED: ExperimentProgress = { done: 0, results: {} };
const TITLES = { contrived: 'contrived 200-200', langford: 'langford 2-100' } as const;

function baseline(none: Measurement | undefined): string {
  if (none === undefined) return 'not measured yet';
  return `${count(none.nodes, 'node')} in ${count(Math.round(none.milliseconds))} ms`;
}

/** Table 1 of the paper, rerun on this machine. */
export default function Experiment(): ReactNode {
  const [running, setRunning] = useState(false);
  const [progress, setProgress] = useState(NOT_STARTED);
  const [error, setError] = useState<string | null>(null);
  const charts = useRef<HTMLDivElement>(null);

  useEffect(() => {
    if (!running) return;
    return startExperiment(
      (report) => {
        setProgress(report);
        if (report.done === 1) setRunning(false);
      },
      (message) => {
        setError(message);
        setRunning(false);
      },
    );
  }, [running]);

  function start(): void {
    setProgress(NOT_STARTED);
    setError(null);
    setRunning(true);
  }

  return (
    <div className="experiment">
      <p>
        What does reification cost? Fages and Soliman double a posted <code>all_different</code>{' '}
        with a reified one, add its checks one by one, and measure the extra time. This reruns that
        experiment on our engine, in your browser.
      </p>
      <div className="experiment-controls">
        <Button
          variant={running ? 'outline' : 'primary'}
          icon={running ? Square : FlaskConical}
          onClick={running ? () => setRunning(false) : start}
        >
          {running ? 'Cancel' : 'Run the experiment'}
        </Button>
        {running && <progress aria-label="Experiment progress" value={progress.done} />}
        {!running && progress.done > 0 && (
          <span className="muted">{progress.done === 1 ? 'Finished.' : 'Cancelled.'}</span>
        )}
        <ExportMenu name="experiment" target={charts} />
      </div>
      {error !== null && <Notice kind="error">The experiment stopped. {error}</Notice>}
      <div className="experiment-charts" ref={charts}>
        {PROBLEMS.map((problem) => (
          <figure key={problem}>
            <figcaption>
              <strong>{TITLES[problem]}</strong> (stand-in)
              <small className="muted">
                {VARIANT_NAMES.none}: {baseline(progress.results[problem]?.[0])}
              </small>
            </figcaption>
            <OverheadChart problem={problem} measurements={progress.results[problem] ?? []} />
          </figure>
        ))}
        <p className="experiment-key">
          <span className="experiment-swatch ours" /> Reify, here
          <span className="experiment-swatch" /> The paper (Choco, 2012)
        </p>
      </div>
      <p className="muted experiment-note">
        Our instances are stand-ins: the original files could not be found. Each search stops at a
        node limit, the same for every variant, and times are medians of several rounds. A faster
        propagator makes the same checks a larger share, so compare the trend more than the heights.
      </p>
    </div>
  );
}
