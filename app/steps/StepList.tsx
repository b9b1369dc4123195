import { CircleHelp } from 'lucide-react';
import { type KeyboardEvent, memo, type ReactNode, useEffect, useState } from 'react';
import type { Step } from '../../solver-worker/api.ts';
import { askWhy } from '../debugger/store.ts';
import { accountOf, sentenceOf } from '../narration/sentence.ts';
import { count, type Wording } from '../narration/wording.ts';
import { goTo } from '../run/actions.ts';
import { useStepRows } from '../run/queries.ts';
import { useRun } from '../run/store.ts';
import { rem } from '../stage/scale.ts';
import { Button } from '../ui/Button.tsx';
import { EmptyState } from '../ui/EmptyState.tsx';
import { StepIcon } from './StepIcon.tsx';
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
  const step = useRun((run) => run.frame?.step ?? 0);
  const runId = useRun((run) => run.runId);
  const [reached, setReached] = useState({ runId, step });
  if (runId !== reached.runId || step > reached.step) setReached({ runId, step });
  const [[from, to], setRange] = useState([0, BLOCK]);
  const { total, cursorRow, rows } = useStepRows(from, to - from);
  const length = filtered ? total : reached.step;
  const followed = filtered ? cursorRow : step - 1;
  const { scroller, height, items } = useLongList(length, ROW_HEIGHT, followed);

  const firstWanted = Math.floor((items[0]?.row ?? 0) / BLOCK) * BLOCK;
  const lastWanted = (Math.floor((items.at(-1)?.row ?? 0) / BLOCK) + 2) * BLOCK;
  useEffect(() => setRange([firstWanted, lastWanted]), [firstWanted, lastWanted]);

  function onKeyDown(press: KeyboardEvent): void {
    const offset = { ArrowDown: 1, ArrowUp: -1, Enter: 0 }[press.key];
    const target = offset === undefined ? undefined : rows.get(followed + offset);
    if (target === undefined) return;
    press.preventDefault();
    if (offset === 0) askWhy({ about: 'step', step: target.step });
    else goTo(target.step);
  }

  const drawn = items.flatMap(({ row, start }) => {
    const found = rows.get(row);
    return found === undefined ? [] : [{ row, start, found }];
  });
  const current = drawn.find(({ found }) => found.step === step);
  const explicable = current && ['prune', 'fail', 'verdict'].includes(current.found.event.type);
  return (
    <div ref={scroller} className="long-list" tabIndex={-1}>
      {length === 0 && <EmptyState title="No such step so far" />}
      <div
        role={drawn.length > 0 ? 'listbox' : undefined}
        aria-label={drawn.length > 0 ? 'Steps' : undefined}
        aria-activedescendant={current && `step-${step}`}
        tabIndex={0}
        style={{ height }}
        onKeyDown={onKeyDown}
      >
        {drawn.map(({ row, start, found }) => (
          <StepRow
            key={row}
            step={found}
            say={say}
            top={start}
            when={found.step === step ? 'now' : found.step < step ? 'past' : 'future'}
          />
        ))}
      </div>
      {explicable && (
        <Button
          className="step-why"
          size="small"
          icon={CircleHelp}
          style={{ top: current.start }}
          onClick={() => askWhy({ about: 'step', step })}
        >
          Why?
        </Button>
      )}
    </div>
  );
}

interface StepRowProps {
  readonly step: Step;
  readonly say: Wording;
  readonly top: number;
  readonly when: 'past' | 'now' | 'future';
}

const StepRow = memo(function StepRow({ step, say, top, when }: StepRowProps): ReactNode {
  const { headline, detail } = accountOf(step, say);
  return (
    <div
      id={`step-${step.step}`}
      className="step-row"
      role="option"
      aria-selected={when === 'now'}
      data-when={when}
      data-type={step.event.type}
      title={sentenceOf(step, say)}
      style={{ top, height: rem(ROW_HEIGHT) }}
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
