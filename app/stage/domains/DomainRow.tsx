import { memo, type ReactNode } from 'react';
import {
  type Range,
  intersectRanges,
  rangesContain,
  rangesSize,
  valuesOf,
} from '../../../solver-worker/api.ts';
import { count, type Wording } from '../../narration/wording.ts';
import { rem } from '../scale.ts';
import { barBox, type BarScale, barScale, cellBox, nameBox, place } from './geometry.ts';
import { type Cells, NAME_CHARACTER, NAME_GAP, PADDING, type Plan, type Row } from './plan.ts';

export const CURSOR_ID = 'domain-cursor';
/** The column of a row's name. A bar is one column, 0. */
export const NAME_COLUMN = -1;

/** Short numbers in cells of this size are set larger. */
const ROOMY = 33;

interface DomainRowProps {
  readonly row: Row;
  readonly index: number;
  readonly plan: Plan;
  readonly say: Wording;
  readonly domain: readonly Range[];
  /** What this very step removed. */
  readonly lost: readonly Range[] | undefined;
  readonly unsupported: readonly Range[] | undefined;
  readonly emphasis: 'subject' | 'emptied' | 'evidence' | undefined;
  /** The watched values and those with a breakpoint, each joined by spaces so as to compare equal. */
  readonly watched: string;
  readonly breaks: string;
  readonly cursor: number | undefined;
}

export const DomainRow = memo(function DomainRow(props: DomainRowProps): ReactNode {
  const { row, index, plan, say, domain, emphasis, breaks, cursor } = props;
  const { variable, cells } = row;
  return (
    <div
      className="domain-row"
      role="row"
      aria-rowindex={index + 1}
      data-row={index}
      data-variable={say.name(variable)}
      data-domain={say.domain(variable, domain)}
      data-emphasis={emphasis}
      style={{ top: rem(row.top), height: rem(row.height) }}
    >
      <div
        className="domain-name"
        role="rowheader"
        id={cursor === NAME_COLUMN ? CURSOR_ID : undefined}
        data-column={NAME_COLUMN}
        title={say.name(variable)}
        data-long={
          say.name(variable).length * NAME_CHARACTER > plan.left - PADDING - NAME_GAP || undefined
        }
        style={place(nameBox(row, plan))}
      >
        <span>{say.name(variable)}</span>
        {breaks.split(' ').includes('any') && <span className="break-dot" />}
      </div>
      {cells === null ? <Bar {...props} /> : <CellRun {...props} cells={cells} />}
    </div>
  );
});

function CellRun({
  cells,
  row,
  plan,
  say,
  domain,
  lost = [],
  unsupported = [],
  watched,
  breaks,
  cursor,
}: DomainRowProps & { readonly cells: Cells }): ReactNode {
  const { variable } = row;
  const declared = say.model.variables[variable];
  const isFixed = rangesSize(domain) === 1;
  const roomy =
    plan.line >= ROOMY &&
    cells.width >= ROOMY &&
    declared.kind === 'int' &&
    declared.valueNames === null &&
    cells.values.every((value) => value > -10 && value < 100);
  return cells.values.map((value, column) => {
    if (!rangesContain(declared.domain, value)) return null;
    const kept = rangesContain(domain, value);
    const state = !kept ? 'removed' : isFixed ? 'fixed' : 'possible';
    const lacksSupport = kept && rangesContain(unsupported, value);
    const hasBreak = breaks.split(' ').includes(String(value));
    const notes = [
      state,
      watched.split(' ').includes(String(value)) && 'watched',
      lacksSupport && 'without support',
      hasBreak && 'breakpoint',
    ];
    return (
      <div
        key={value}
        className="domain-cell"
        role="gridcell"
        id={cursor === column ? CURSOR_ID : undefined}
        aria-label={`${say.name(variable)} = ${say.value(variable, value)}, ${notes.filter(Boolean).join(', ')}`}
        data-column={column}
        data-state={state}
        data-roomy={roomy || undefined}
        data-lost={rangesContain(lost, value) || undefined}
        data-unsupported={lacksSupport || undefined}
        data-tone={declared.kind === 'bool' && isFixed ? String(value === 1) : 'accent'}
        style={place(cellBox(cells, column, plan))}
      >
        <span>{say.value(variable, value)}</span>
        {hasBreak && <span className="break-dot" />}
      </div>
    );
  });
}

/** A value with this much of a bar to itself is drawn apart from its neighbours. */
const LEAST_SEGMENT = 7;

/** Holes too narrow to see are closed, which bounds the number of pieces by the bar's width. */
function visiblePieces(all: readonly Range[], scale: BarScale, segmented: boolean): Range[] {
  const ranges = intersectRanges(all, [scale.window]);
  if (segmented && scale.unit >= LEAST_SEGMENT)
    return valuesOf(ranges).map((value) => [value, value]);
  const pieces: [number, number][] = [];
  for (const [min, max] of ranges) {
    const last = pieces.at(-1);
    if (last !== undefined && scale.at(min) - scale.at(last[0]) < 2) last[1] = max;
    else pieces.push([min, max]);
  }
  return pieces;
}

function Bar({
  row,
  plan,
  say,
  domain,
  lost = [],
  unsupported = [],
  cursor,
}: DomainRowProps): ReactNode {
  const declared = say.model.variables[row.variable].domain;
  const scale = barScale(declared, domain, plan);
  const size = rangesSize(domain);
  const text = say.domain(row.variable, domain);
  const draw = (part: string, ranges: readonly Range[]): ReactNode =>
    visiblePieces(ranges, scale, part === 'kept').map((range) => {
      const box = barBox(range, scale);
      return (
        <div
          key={`${part} ${range[0]}`}
          className="bar-piece"
          data-part={part}
          style={place({ ...box, x: box.x - plan.left })}
        />
      );
    });
  return (
    <div
      className="domain-bar"
      role="gridcell"
      id={cursor !== undefined && cursor >= 0 ? CURSOR_ID : undefined}
      aria-label={`${say.name(row.variable)} in ${text}`}
      data-column={0}
      data-fixed={size === 1}
      style={place({ x: plan.left, y: 0, width: plan.width, height: row.height })}
    >
      <div className="bar-text">
        <code>{text}</code>
        {size > 1 && size < 1e9 && text.length * 8 + 110 < plan.width && (
          <span>{count(size, 'value')}</span>
        )}
      </div>
      {draw('declared', declared)}
      {draw('lost', lost)}
      {draw('kept', domain)}
      {draw('unsupported', unsupported)}
    </div>
  );
}
