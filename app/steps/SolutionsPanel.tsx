import { Flag } from 'lucide-react';
import type { ReactNode } from 'react';
import type { TraceSummary } from '../../solver-worker/api.ts';
import { count } from '../narration/wording.ts';
import { goTo, goToEnd, runToSolution } from '../run/actions.ts';
import { useSolutions } from '../run/queries.ts';
import { useRun } from '../run/store.ts';
import { Badge } from '../ui/Badge.tsx';
import { Button } from '../ui/Button.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { rem } from '../ui/scale.ts';
import { useWorkspace } from '../workspace/store.ts';
import { useLongList } from './use-long-list.ts';
import './steps.css';

const HEAD_HEIGHT = 46;
const LINE_HEIGHT = 18;
const MAX_LINES = 24;
/** Formatting goes through the compiler, which is best asked seldom and for many. */
const BLOCK = 10;

function summary({ solutions, end }: TraceSummary, optimising: boolean): string {
  if (end !== 'done') return `${count(solutions, 'solution')} so far`;
  if (solutions === 0) return 'No solution';
  return `${count(solutions, 'solution')}${optimising ? ', the last optimal' : ' in all'}`;
}

export default function SolutionsPanel(): ReactNode {
  const trace = useRun((run) => run.trace);
  const runId = useRun((run) => run.runId);
  const optimising = useRun((run) => run.model !== null && run.model.goal !== 'satisfy');
  const moved = useWorkspace((workspace) => workspace.moves.length > 0);
  return (
    <>
      <div className="solutions-head">
        <strong>{summary(trace, optimising)}</strong>
        {moved && <span className="muted">after your moves</span>}
        {trace.end === null && (
          <Button size="small" onClick={() => goToEnd()}>
            {optimising ? 'Find the best' : 'Find all'}
          </Button>
        )}
      </div>
      {trace.earlierSolutions > 0 && (
        <p className="solutions-earlier muted">
          {count(trace.earlierSolutions, 'solution')} before step {count(trace.first)}, where the
          trace’s window begins.
        </p>
      )}
      {trace.solutions > 0 ? (
        <SolutionList
          key={`${runId} ${trace.first}`}
          earlier={trace.earlierSolutions}
          length={trace.solutions - trace.earlierSolutions}
        />
      ) : trace.end === 'done' ? (
        <EmptyState icon={Flag} title="Unsatisfiable">
          Every branch of the search fails.
        </EmptyState>
      ) : (
        <EmptyState icon={Flag} title="None found yet">
          <Button onClick={() => runToSolution()}>Find one</Button>
        </EmptyState>
      )}
    </>
  );
}

function SolutionList({
  earlier,
  length,
}: {
  readonly earlier: number;
  readonly length: number;
}): ReactNode {
  const reached = useRun((run) => run.frame?.solutions ?? 0) - earlier;
  // Solutions of one model print alike, so the first sets the height of them all.
  const sample = useSolutions(earlier, 1).at(0)?.text ?? '';
  const height =
    HEAD_HEIGHT + LINE_HEIGHT * Math.min(MAX_LINES, sample.trimEnd().split('\n').length);
  const list = useLongList(length, height, reached - 1);
  const first = Math.floor((list.items[0]?.row ?? 0) / BLOCK) * BLOCK;
  const solutions = useSolutions(
    earlier + first,
    Math.ceil(((list.items.at(-1)?.row ?? 0) + 1) / BLOCK) * BLOCK - first,
  );
  return (
    <div className="long-list">
      <div {...list.scroller} className="sealed" tabIndex={0} role="group" aria-label="Solutions">
        <ol style={{ height: rem(list.height) }}>
          {list.items.map(({ row, top }) => {
            const solution = solutions.find(({ number }) => number === earlier + row + 1);
            return (
              <li
                key={row}
                className="solution"
                aria-current={row + 1 === reached}
                style={{ top: rem(top), height: rem(height) }}
              >
                <div>
                  <strong>Solution {count(earlier + row + 1)}</strong>
                  {solution && solution.objective !== null && (
                    <Badge tone="accent">objective {solution.objective}</Badge>
                  )}
                  {solution && (
                    <Button size="small" variant="quiet" onClick={() => goTo(solution.step)}>
                      at step {count(solution.step)}
                    </Button>
                  )}
                </div>
                <pre tabIndex={0}>{solution?.text?.trimEnd() ?? '…'}</pre>
              </li>
            );
          })}
        </ol>
      </div>
    </div>
  );
}
