import {
  type FormEvent,
  memo,
  type ReactNode,
  useCallback,
  useEffect,
  useLayoutEffect,
  useRef,
} from 'react';
import { engineOf, learningOf, type SolutionPoint } from '../../solver-worker/api.ts';
import { count } from '../narration/wording.ts';
import { useRun } from '../run/store.ts';
import { Badge } from '../ui/Badge.tsx';
import { Button } from '../ui/Button.tsx';
import { useScale } from '../ui/scale.ts';
import { useRowsInSight } from '../ui/use-rows-in-sight.ts';
import { useWorkspace } from '../workspace/store.ts';
import { openInStepper, printInSight, usePrinted } from './actions.ts';
import type { Printout } from './printer.ts';
import { isRunning, type Results, seekOf } from './results.ts';
import { duration } from './words.ts';

const HEAD_HEIGHT = 46;
const LINE_HEIGHT = 18;
const MAX_LINES = 24;
const GAP_HEIGHT = 44;

/** The newest first. While the search runs, a solution comes into the list with its text. */
export function FoundList({ results }: { readonly results: Results }): ReactNode {
  const printed = usePrinted();
  const waits = isRunning(results) && printed.solutions.length > 0;
  const solutions = waits ? printed.solutions : results.solutions;
  if (solutions.length === 0) return null;
  const { printouts } = printed;
  return <Rows solutions={solutions} printouts={printouts} canOpen={!results.isOutdated} />;
}

interface RowsProps {
  readonly solutions: readonly SolutionPoint[];
  readonly printouts: ReadonlyMap<SolutionPoint, Printout>;
  readonly canOpen: boolean;
}

const Rows = memo(function Rows({ solutions, printouts, canOpen }: RowsProps): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const scale = useScale();
  const stepsAlike = useWorkspace(
    ({ settings }) =>
      engineOf(settings) === 'fast' && learningOf(settings) === learningOf(settings, 'solve'),
  );
  const onStage = useRun(({ current, frame }) => {
    const event = frame?.current?.event;
    return current && event?.type === 'solution' ? event.number : null;
  });

  const { length } = solutions;
  const unlisted = solutions[length - 1].solutions - length;
  // Solutions of one model print alike, so the longest sets the height of them all.
  const lines = Math.min(MAX_LINES, Math.max(1, ...[...printouts.values()].map(linesOf)));
  const height = (HEAD_HEIGHT + LINE_HEIGHT * lines) * scale;
  const gap = unlisted > 0 ? GAP_HEIGHT * scale : 0;
  const sizeOf = useCallback((row: number) => height + (row === 0 ? gap : 0), [height, gap]);
  const rows = useRowsInSight(scroller, { count: length, sizeOf, overscan: 2 });

  const [first, last] = [rows.items[0]?.index ?? 0, rows.items.at(-1)?.index ?? 0];
  useEffect(
    () => printInSight(solutions.slice(length - 1 - last, length - first)),
    [solutions, length, first, last],
  );
  // What is being read stays in place while newer solutions come in above it.
  const lengthBefore = useRef(length);
  useLayoutEffect(() => {
    const added = length - lengthBefore.current;
    lengthBefore.current = length;
    if (added > 0 && rows.offset() > 0) rows.scrollTo(rows.offset() + added * height);
  });

  return (
    <div className="found-list">
      <div ref={scroller} className="sealed" tabIndex={0} role="group" aria-label="Solutions found">
        <ol style={{ height: length * height + gap }}>
          {rows.items.map(({ index, start }) => {
            const solution = solutions[length - 1 - index];
            return (
              <li key={length - index} style={{ top: start }}>
                <div
                  className="found"
                  style={{ height }}
                  aria-current={canOpen && stepsAlike && onStage === solution.solutions}
                >
                  <Found solution={solution} printout={printouts.get(solution)} canOpen={canOpen} />
                </div>
                {index === 0 && unlisted > 0 && (
                  <Unlisted from={length} to={length + unlisted - 1} canOpen={canOpen} />
                )}
              </li>
            );
          })}
        </ol>
      </div>
    </div>
  );
});

const lineCounts = new WeakMap<Printout, number>();

function linesOf(printout: Printout): number {
  const lines =
    lineCounts.get(printout) ??
    ('text' in printout ? printout.text.trimEnd().split('\n', MAX_LINES).length : 3);
  lineCounts.set(printout, lines);
  return lines;
}

interface FoundProps {
  readonly solution: SolutionPoint;
  readonly printout: Printout | undefined;
  readonly canOpen: boolean;
}

function Found({ solution, printout, canOpen }: FoundProps): ReactNode {
  const number = count(solution.solutions);
  return (
    <>
      <div>
        <strong>Solution {number}</strong>
        {solution.objective !== null && <Badge tone="accent">objective {solution.objective}</Badge>}
        <span className="muted">{duration(solution.time)}</span>
        <Button
          size="small"
          variant="quiet"
          aria-label={`Open solution ${number} in the stepper`}
          disabled={!canOpen}
          onClick={() => openInStepper(seekOf(solution))}
        >
          Open
        </Button>
      </div>
      {printout === undefined ? (
        <p className="muted">Printing…</p>
      ) : 'text' in printout ? (
        <pre tabIndex={0}>{printout.text.trimEnd()}</pre>
      ) : (
        <p className="found-error" tabIndex={0}>
          {printout.error}
        </p>
      )}
    </>
  );
}

interface UnlistedProps {
  readonly from: number;
  readonly to: number;
  readonly canOpen: boolean;
}

/** The solutions that were only counted. The stepper can still find any of them. */
function Unlisted({ from, to, canOpen }: UnlistedProps): ReactNode {
  const open = (submit: FormEvent<HTMLFormElement>): void => {
    submit.preventDefault();
    const number = Number(new FormData(submit.currentTarget).get('number'));
    openInStepper({ kind: 'solution', number });
  };
  return (
    <form className="found-gap" onSubmit={open}>
      <span className="muted">{count(to - from + 1)} not listed</span>
      <input
        className="field"
        type="number"
        name="number"
        aria-label="Number of a solution"
        placeholder="Number"
        min={1}
        max={to + 1}
        required
      />
      <Button type="submit" size="small" variant="quiet" disabled={!canOpen}>
        Open
      </Button>
    </form>
  );
}
