import {
  type KeyboardEvent,
  lazy,
  type MouseEvent,
  type ReactNode,
  useCallback,
  useEffectEvent,
  useLayoutEffect,
  useMemo,
  useRef,
  useState,
} from 'react';
import type { Var } from '../../../solver-worker/api.ts';
import { type Listing, variableNamed } from '../../common/aliases.ts';
import { useChoice } from '../../common/chosen-global.ts';
import { useDebugger } from '../../common/debugger-store.ts';
import { useFrame } from '../../run/store.ts';
import { Boundary } from '../../ui/Boundary.tsx';
import { rem, useRoom, useScale } from '../../ui/scale.ts';
import { revealing, useRowsInSight } from '../../ui/use-rows-in-sight.ts';
import { useWorkspace } from '../../workspace/store.ts';
import { type Intent, intentOfClick, KEY_INTENTS, pickValue } from '../moves/pick.ts';
import { reasonOf, variableOf } from '../../narration/subject.ts';
import { type Cursor, CURSOR_ID, moveCursor, NAME_COLUMN } from './cursor.ts';
import { DomainRow } from './DomainRow.tsx';
import { barScale } from './geometry.ts';
import { planToFill } from './plan.ts';

// No watch exists before the first step, so the first screen does without them.
const WatchRings = lazy(() => import('./WatchRings.tsx'));

interface DomainGridProps {
  /** Entries of the listing. */
  readonly variables: readonly Var[];
  readonly say: Listing;
  /** The most that a few rows are enlarged to fill their room. */
  readonly growth: number;
}

/** A row for each variable, of which only those in sight are drawn. */
export function DomainGrid({ variables, say, growth }: DomainGridProps): ReactNode {
  const frame = useFrame((shown) => shown);
  const { domains, globals } = frame.answer ?? frame;
  const state = globals.at(useChoice((choice) => choice.index)) ?? null;
  const scroller = useRef<HTMLDivElement>(null);
  const room = useRoom(scroller);
  const { plan, zoom } = useMemo(
    () => planToFill(variables, { width: room.width, height: room.height }, growth, say),
    [variables, room.width, room.height, growth, say],
  );
  const [width, height] = [room.width / zoom, room.height / zoom];
  const scale = useScale() * zoom;
  const [cursor, setCursor] = useState<Cursor | null>(null);
  const unsupported = useDebugger((debug) => debug.unsupported);
  const breakpoints = useWorkspace((workspace) => workspace.breakpoints);

  const sizeOf = useCallback((index: number) => plan.rows[index].height * scale, [plan, scale]);
  const inSight = useRowsInSight(scroller, {
    count: plan.rows.length,
    sizeOf,
    overscan: 2,
    paddingStart: (plan.rows.at(0)?.top ?? 0) * scale,
  });
  const first = inSight.items.at(0)?.index ?? 0;
  const last = inSight.items.at(-1)?.index ?? -1;

  function reveal(index: number): void {
    const row = plan.rows[index];
    inSight.scrollTo(scale * revealing(row.top, row.height, inSight.offset() / scale, height));
  }

  const subject = variableOf(frame);
  const subjectRow = subject === null || height === 0 ? undefined : plan.rowOf.get(subject);
  const revealSubject = useEffectEvent(reveal);
  useLayoutEffect(() => {
    if (subjectRow !== undefined) revealSubject(subjectRow);
  }, [subjectRow, plan]);

  const views = say.model.variables;
  const event = frame.current?.event;
  const reason = reasonOf(event);

  function pick(
    { row, column }: Cursor,
    intent: Intent,
    anchor: Element,
    pointerX: number | null,
  ): void {
    const { cells } = plan.rows[row];
    const variable = say.source(plan.rows[row].variable);
    if (variable === null) return;
    let value = cells?.values[column] ?? null;
    if (cells === null && column !== NAME_COLUMN && pointerX !== null) {
      const along = plan.left + (pointerX - anchor.getBoundingClientRect().left) / scale;
      value = barScale(views[variable].domain, domains[variable], plan).valueAt(along);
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
    pick(
      { row: Number(cell.parentElement?.dataset.row), column: Number(cell.dataset.column) },
      intentOfClick(click),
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
      reveal(moved.row);
    } else if (intent !== undefined && anchor !== null) pick(cursor, intent, anchor, null);
    else return;
    press.preventDefault();
  }

  const watches =
    state === null
      ? []
      : [...state.entailment.watches, ...state.disentailment.watches, ...state.postedWatches];
  function watchedIn(x: Var): string {
    return watches
      .filter(({ variable, kind }) => variable === x && kind === '=')
      .map(({ value }) => value)
      .join(' ');
  }

  const broken = useMemo(
    () =>
      breakpoints.map((point) => 'variable' in point && variableNamed(say.model, point.variable)),
    [breakpoints, say],
  );
  function breaksIn(x: Var): string {
    return breakpoints
      .flatMap((point, i) => (broken[i] === x ? ['value' in point ? point.value : 'any'] : []))
      .join(' ');
  }

  const cursorIsDrawn = cursor !== null && cursor.row >= first && cursor.row <= last;
  return (
    <div
      ref={scroller}
      className="domain-grid sealed"
      role="grid"
      aria-label="Domains"
      aria-rowcount={plan.rows.length}
      aria-activedescendant={cursorIsDrawn ? CURSOR_ID : undefined}
      tabIndex={0}
      // A click leaves the focus alone, so that the arrow keys go on stepping.
      onMouseDown={(down) => down.target !== down.currentTarget && down.preventDefault()}
      onFocus={() => cursorIsDrawn || setCursor({ row: inSight.firstSeen(), column: NAME_COLUMN })}
      onClick={onClick}
      onContextMenu={onClick}
      onKeyDown={onKeyDown}
    >
      <div className="domain-rows" role="rowgroup" style={{ height: rem(plan.height), zoom }}>
        {width > 0 &&
          plan.rows.slice(first, last + 1).map((row, i) => {
            const index = first + i;
            const x = say.source(row.variable) ?? row.variable;
            const ownEmphasis = event?.type === 'fail' ? 'emptied' : 'subject';
            return (
              <DomainRow
                key={row.variable}
                row={row}
                index={index}
                plan={plan}
                say={say}
                domain={domains[x] ?? views[x].domain}
                lost={event?.type === 'prune' && x === subject ? event.removed : undefined}
                unsupported={frame.answer ? undefined : unsupported.get(x)}
                emphasis={
                  x === subject
                    ? ownEmphasis
                    : reason?.variables.includes(x)
                      ? 'evidence'
                      : undefined
                }
                watched={row.cells === null ? '' : watchedIn(x)}
                breaks={breaksIn(x)}
                cursor={cursor?.row === index ? cursor.column : undefined}
              />
            );
          })}
        {width > 0 && (
          <Boundary name="The watches">
            <WatchRings
              state={state}
              plan={plan}
              first={first}
              last={last}
              say={say}
              domains={domains}
            />
          </Boundary>
        )}
      </div>
    </div>
  );
}
