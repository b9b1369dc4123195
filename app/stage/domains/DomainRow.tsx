import { memo, type ReactNode } from 'react';
import { rangesContain, rangesSize } from '../../../solver-worker/api.ts';
import { rem } from '../../ui/scale.ts';
import { CURSOR_ID, NAME_COLUMN } from './cursor.ts';
import { DomainBar, type DomainRowProps } from './DomainBar.tsx';
import { cellBox, nameBox, place } from './geometry.ts';
import { type Cells, NAME_CHARACTER, NAME_GAP, nameLength, PADDING } from './plan.ts';

/** Short numbers in cells of this size are set larger. */
const ROOMY = 33;

export const DomainRow = memo(function DomainRow(props: DomainRowProps): ReactNode {
  const { row, index, plan, say, domain, emphasis, breaks, cursor } = props;
  const { variable, cells } = row;
  const sameAs = say.sameAs(variable);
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
        title={say.name(variable) + (sameAs ? ` and ${sameAs} are one variable` : '')}
        data-long={
          nameLength(variable, say) * NAME_CHARACTER > plan.left - PADDING - NAME_GAP || undefined
        }
        style={place(nameBox(row, plan))}
      >
        <span>
          {say.name(variable)}
          {sameAs && <small className="muted"> = {sameAs}</small>}
        </span>
        {breaks.split(' ').includes('any') && <span className="break-dot" />}
      </div>
      {cells === null ? <DomainBar {...props} /> : <CellRun {...props} cells={cells} />}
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
