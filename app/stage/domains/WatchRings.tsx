import { select } from 'd3-selection';
import { type ReactNode, useLayoutEffect, useRef } from 'react';
import type { Frame, GlobalState, Literal } from '../../../solver-worker/api.ts';
import type { Wording } from '../../narration/wording.ts';
import { rem } from '../scale.ts';
import { barBox, barScale, type Box, cellBox, nameBox } from './geometry.ts';
import type { Plan, Row } from './plan.ts';
import { followWatches, WATCH_TAGS, type WatchMark } from './watch-marks.ts';

const BOUND_SIGNS: Partial<Record<Literal['kind'], string>> = { '<=': '≤', '>=': '≥' };
const LEAST_RING = 15;

interface WatchRingsProps {
  readonly state: GlobalState | null;
  readonly plan: Plan;
  /** The first and last rows that are drawn. */
  readonly first: number;
  readonly last: number;
  readonly say: Wording;
  readonly domains: Frame['domains'];
}

/** Rings over the watched values. They lie above the rows, so that one can travel between rows. */
export default function WatchRings({
  state,
  plan,
  first,
  last,
  say,
  domains,
}: WatchRingsProps): ReactNode {
  const layer = useRef<HTMLDivElement>(null);
  const marks = useRef<readonly WatchMark[]>([]);

  useLayoutEffect(() => {
    function boxInRow({ variable, kind, value }: Literal, row: Row): Box {
      if (kind === 'unfixed' || kind === 'unchanged') return nameBox(row, plan);
      if (row.cells === null) {
        const box = barBox(
          [value, value],
          barScale(say.model.variables[variable].domain, domains[variable], plan),
        );
        const width = Math.max(LEAST_RING, box.width);
        return { x: box.x + (box.width - width) / 2, y: box.y - 1, width, height: box.height + 2 };
      }
      // A watched bound may lie between cells; the nearest one that satisfies it stands in.
      const { values } = row.cells;
      const index =
        kind === '<='
          ? values.findLastIndex((v) => v <= value)
          : values.findIndex((v) => v >= value);
      return index < 0 ? nameBox(row, plan) : cellBox(row.cells, index, plan);
    }

    marks.current = followWatches(state, marks.current);
    const ringed = new Set<string>();
    const rings = marks.current.flatMap((mark) => {
      const index = plan.rowOf.get(mark.literal.variable) ?? -1;
      if (index < first || index > last) return [];
      const row = plan.rows[index];
      const box = boxInRow(mark.literal, row);
      const spot = `${index} ${box.x} ${box.y}`;
      const doubled = ringed.has(spot);
      ringed.add(spot);
      return [{ ...mark, ...box, doubled, y: box.y + row.top, onBar: row.cells === null }];
    });

    select(layer.current)
      .selectAll<HTMLDivElement, (typeof rings)[number]>('.watch-ring')
      .data(rings, (ring) => ring.id)
      .join((enter) =>
        enter
          .append('div')
          .attr('class', 'watch-ring')
          .call((ring) => ring.append('span').attr('class', 'watch-tag')),
      )
      .attr('data-owner', (ring) => ring.owner)
      .attr('data-fired', (ring) => ring.fired)
      .attr('data-doubled', (ring) => ring.doubled)
      .attr('data-on-bar', (ring) => ring.onBar)
      .attr('data-literal', (ring) => say.literal(ring.literal))
      .style('translate', (ring) => `${rem(ring.x)} ${rem(ring.y)}`)
      .style('width', (ring) => rem(ring.width))
      .style('height', (ring) => rem(ring.height))
      .select('span')
      .text((ring) => WATCH_TAGS[ring.owner] + (BOUND_SIGNS[ring.literal.kind] ?? ''));
  }, [state, plan, first, last, say, domains]);

  return <div ref={layer} aria-hidden />;
}
