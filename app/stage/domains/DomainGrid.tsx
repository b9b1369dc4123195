import { useVirtualizer } from '@tanstack/react-virtual';
import {
  type KeyboardEvent,
  lazy,
  type MouseEvent,
  type ReactNode,
  useCallback,
  useEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import { type Frame, type Var } from '../../../solver-worker/api.ts';
import { useDebugger } from '../../debugger/store.ts';
import type { Wording } from '../../narration/wording.ts';
import { Boundary } from '../../ui/Boundary.tsx';
import { useWorkspace } from '../../workspace/store.ts';
import type { Featured } from '../featured.ts';
import { type Intent, pickValue } from '../moves/pick.ts';
import { rem, useRoom, useScale } from '../scale.ts';
import { variableOf } from '../subject.ts';
import { type Cursor, moveCursor } from './cursor.ts';
import { CURSOR_ID, DomainRow, NAME_COLUMN } from './DomainRow.tsx';
import { barScale } from './geometry.ts';
import { planRows } from './plan.ts';

// No watch exists before the first step, so the first screen does without D3.
const WatchRings = lazy(() => import('./WatchRings.tsx'));

const KEY_INTENTS: Readonly<Partial<Record<string, Intent>>> = {
  Enter: 'ask',
  ' ': 'ask',
  Delete: 'remove',
  Backspace: 'remove',
  '=': 'fix',
};

interface DomainGridProps {
  readonly variables: readonly Var[];
  readonly say: Wording;
  readonly frame: Frame;
  readonly featured: Featured | null;
}

/** A row for each variable, of which only those in sight are drawn. */
export function DomainGrid({ variables, say, frame, featured }: DomainGridProps): ReactNode {
  const scroller = useRef<HTMLDivElement>(null);
  const [measure, { width, height }] = useRoom();
  const scale = useScale();
  const plan = useMemo(
    () => planRows(variables, width, height, say),
    [variables, width, height, say],
  );
  const [cursor, setCursor] = useState<Cursor | null>(null);
  const unsupported = useDebugger((debug) => debug.unsupported);
  const breakpoints = useWorkspace((workspace) => workspace.breakpoints);

  const virtualizer = useVirtualizer({
    count: plan.rows.length,
    getScrollElement: () => scroller.current,
    estimateSize: (index) => plan.rows[index].height * scale,
    // New keys make the virtualizer read the heights of a new plan.
    getItemKey: useCallback((index: number) => plan.rows[index].variable * scale, [plan, scale]),
    paddingStart: plan.rows[0].top * scale,
    overscan: 3,
    useFlushSync: false,
  });
  const items = virtualizer.getVirtualItems();

  const subject = variableOf(frame);
  const subjectRow = subject === null ? undefined : plan.rowOf.get(subject);
  useEffect(() => {
    const { range } = virtualizer;
    if (
      subjectRow === undefined ||
      (range && subjectRow > range.startIndex && subjectRow < range.endIndex)
    )
      return;
    // To the middle, so that the next few steps need no scrolling.
    virtualizer.scrollToIndex(subjectRow, { align: 'center' });
  }, [subjectRow, virtualizer]);

  const views = say.model.variables;
  const event = frame.current?.event;
  const reason =
    event && 'cause' in event && event.cause.by === 'constraint' ? event.cause.reason : null;

  function pick(
    { row, column }: Cursor,
    intent: Intent,
    anchor: Element,
    pointerX: number | null,
  ): void {
    const { variable, cells } = plan.rows[row];
    let value = cells?.values[column] ?? null;
    if (cells === null && column !== NAME_COLUMN && pointerX !== null) {
      const along = plan.left + (pointerX - anchor.getBoundingClientRect().left) / scale;
      value = barScale(views[variable].domain, frame.domains[variable], plan).valueAt(along);
    }
    pickValue(
      {
        variable,
        value,
        typed: cells === null || value === null,
        anchor,
        returnTo: pointerX === null ? scroller.current : null,
      },
      intent,
    );
  }

  function onClick(click: MouseEvent): void {
    const cell = (click.target as Element).closest<HTMLElement>('[data-column]');
    if (cell === null) return;
    click.preventDefault();
    const intent =
      click.type === 'contextmenu'
        ? 'menu'
        : click.shiftKey
          ? 'remove'
          : click.altKey
            ? 'fix'
            : 'ask';
    pick(
      { row: Number(cell.parentElement?.dataset.row), column: Number(cell.dataset.column) },
      intent,
      cell,
      click.clientX,
    );
  }

  function onKeyDown(press: KeyboardEvent): void {
    if (cursor === null || press.ctrlKey || press.metaKey || press.altKey) return;
    const moved = moveCursor(cursor, press.key, plan.rows, (row) => views[row.variable].domain);
    const intent = KEY_INTENTS[press.key];
    const anchor = document.getElementById(CURSOR_ID);
    if (moved !== null) {
      setCursor(moved);
      virtualizer.scrollToIndex(moved.row);
    } else if (intent !== undefined && anchor !== null) pick(cursor, intent, anchor, null);
    else return;
    press.preventDefault();
  }

  function watchedIn(x: Var): string {
    const watches = featured?.marks.watches ?? [];
    return watches
      .flatMap(({ variable, kind, value }) => (variable === x && kind === '=' ? [value] : []))
      .join(' ');
  }

  function breaksIn(x: Var): string {
    return breakpoints
      .flatMap((point) =>
        'variable' in point && point.variable === views[x].name
          ? ['value' in point ? point.value : 'any']
          : [],
      )
      .join(' ');
  }

  const cursorIsDrawn = items.some(({ index }) => index === cursor?.row);
  return (
    <div
      ref={scroller}
      className="domain-grid"
      role="grid"
      aria-label="Domains"
      aria-rowcount={plan.rows.length}
      aria-activedescendant={cursorIsDrawn ? CURSOR_ID : undefined}
      tabIndex={0}
      // A click leaves the focus alone, so that the arrow keys go on stepping.
      onMouseDown={(down) => down.target !== down.currentTarget && down.preventDefault()}
      onFocus={() =>
        cursorIsDrawn || setCursor({ row: virtualizer.range?.startIndex ?? 0, column: NAME_COLUMN })
      }
      onClick={onClick}
      onContextMenu={onClick}
      onKeyDown={onKeyDown}
    >
      <div ref={measure} className="domain-grid-room" />
      <div className="domain-rows" role="rowgroup" style={{ height: rem(plan.height) }}>
        {width > 0 &&
          items.map(({ index }) => {
            const row = plan.rows[index];
            const x = row.variable;
            const ownEmphasis = event?.type === 'fail' ? 'emptied' : 'subject';
            return (
              <DomainRow
                key={x}
                row={row}
                index={index}
                plan={plan}
                say={say}
                domain={frame.domains[x]}
                lost={event?.type === 'prune' && x === subject ? event.removed : undefined}
                unsupported={unsupported.get(x)}
                emphasis={
                  x === subject
                    ? ownEmphasis
                    : reason?.variables.includes(x)
                      ? 'evidence'
                      : undefined
                }
                watched={watchedIn(x)}
                breaks={breaksIn(x)}
                cursor={cursor?.row === index ? cursor.column : undefined}
              />
            );
          })}
        {width > 0 && (
          <Boundary name="The watches">
            <WatchRings
              state={featured?.state ?? null}
              plan={plan}
              first={items[0]?.index ?? 0}
              last={items.at(-1)?.index ?? -1}
              say={say}
              domains={frame.domains}
            />
          </Boundary>
        )}
      </div>
    </div>
  );
}
