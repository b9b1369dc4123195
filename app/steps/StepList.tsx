import { CircleHelp } from 'lucide-react';
import { type CSSProperties, type KeyboardEvent, memo, type ReactNode, useState } from 'react';
import type { Step } from '../../solver-worker/api.ts';
import { askWhy } from '../common/debugger-store.ts';
import { StepIcon } from '../common/step-icons.tsx';
import { accountOf, asSentence } from '../narration/sentence.ts';
import { count, type Wording } from '../narration/wording.ts';
import { goTo } from '../run/actions.ts';
import { stepsBefore, useStepRows } from '../run/queries.ts';
import { usePaintedRun } from '../run/store.ts';
import { Button } from '../ui/Button.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { rem } from '../ui/scale.ts';
import { useLongList } from './use-long-list.ts';

const ROW_HEIGHT = 44;
/** Rows are fetched in whole blocks, so that most scrolling and stepping needs no new ones. */
const BLOCK = 32;
const MAX_INDENT = 6;

/** Unfiltered, it ends at the furthest step visited: a class can be asked what comes next. */
export default function StepList({
  say,
  filtered,
}: {
  readonly say: Wording;
  readonly filtered: boolean;
}): ReactNode {
  const now = usePaintedRun((run) => run.frame?.current ?? undefined);
  const step = now?.step ?? 0;

  const furthest = usePaintedRun((run) => run.furthest);
  const [[from, to], setRange] = useState([0, BLOCK]);
  const { total, cursorRow, rows } = useStepRows(from, to - from);
  const before = usePaintedRun(stepsBefore);
  const length = filtered ? total : Math.max(furthest - before, 0);
  const followed = filtered ? cursorRow : step - before - 1;
  const { scroller, height, items } = useLongList(length, ROW_HEIGHT, followed);

  const firstWanted = Math.max(0, Math.floor((items[0]?.row ?? 0) / BLOCK - 0.5)) * BLOCK;
  const lastWanted = Math.ceil((items.at(-1)?.row ?? 0) / BLOCK + 0.5) * BLOCK;
  if (from !== firstWanted || to !== lastWanted) setRange([firstWanted, lastWanted]);

  function onKeyDown(press: KeyboardEvent): void {
    const offset = { ArrowDown: 1, ArrowUp: -1, Enter: 0 }[press.key];
    const target = offset === undefined ? undefined : rows.get(followed + offset);
    if (target === undefined) return;
    press.preventDefault();
    if (offset === 0) askWhy({ about: 'step', step: target.step });
    else goTo(target.step);
  }

  const drawn = items.flatMap(({ row, top }) => {
    // The frame brings its own step, so that row never waits for the others.
    const found = !filtered && row === followed ? now : rows.get(row);
    return found === undefined ? [] : [{ row, top, found }];
  });
  const current = drawn.find(({ found }) => found.step === step);
  const explicable = current && ['prune', 'fail', 'verdict'].includes(current.found.event.type);
  return (
    <div className="long-list">
      <div {...scroller} className="sealed" tabIndex={-1}>
        {length === 0 && <EmptyState title="No such step so far" />}
        <div
          role={drawn.length > 0 ? 'listbox' : undefined}
          aria-label={drawn.length > 0 ? 'Steps' : undefined}
          aria-activedescendant={current && `step-${step}`}
          tabIndex={0}
          style={{ height: rem(height), '--row': rem(ROW_HEIGHT) } as CSSProperties}
          onKeyDown={onKeyDown}
        >
          {drawn.map(({ row, top, found }) => (
            <StepRow
              key={row}
              row={row}
              step={found}
              say={say}
              top={top}
              when={found.step === step ? 'now' : found.step < step ? 'past' : 'future'}
            />
          ))}
        </div>
        {explicable && (
          <div className="step-why" style={{ top: rem(current.top) }}>
            <Button size="small" icon={CircleHelp} onClick={() => askWhy({ about: 'step', step })}>
              Why?
            </Button>
          </div>
        )}
      </div>
    </div>
  );
}

interface StepRowProps {
  readonly row: number;
  readonly step: Step;
  readonly say: Wording;
  readonly top: number;
  readonly when: 'past' | 'now' | 'future';
}

const StepRow = memo(function StepRow({ row, step, say, top, when }: StepRowProps): ReactNode {
  const account = accountOf(step, say);
  const { headline, detail } = account;
  return (
    <div
      id={`step-${step.step}`}
      className="step-row"
      role="option"
      aria-posinset={row + 1}
      aria-setsize={-1}
      aria-selected={when === 'now'}
      data-when={when}
      data-type={step.event.type}
      title={asSentence(account)}
      style={{ top: rem(top) }}
      onClick={() => {
        goTo(step.step);
      }}
    >
      <span className="step-number">{count(step.step)}</span>
      <span className="step-depth" style={{ width: rem(Math.min(step.depth, MAX_INDENT) * 5) }} />
      <StepIcon event={step.event} />
      <span className="step-text">
        <span>{headline}</span>
        {detail !== null && <small>{detail}</small>}
      </span>
    </div>
  );
});
