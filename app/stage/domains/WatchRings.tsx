import { memo, type ReactNode, useState } from 'react';
import type { Frame, GlobalState, Literal } from '../../../solver-worker/api.ts';
import type { Wording } from '../../narration/wording.ts';
import { barBox, barScale, type Box, cellBox, nameBox, place } from './geometry.ts';
import type { Plan, Row } from './plan.ts';
import { followWatches, haveSameWatches, WATCH_TAGS, type WatchMark } from './watch-marks.ts';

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

interface RingProps extends Box, Pick<WatchMark, 'owner' | 'fired'> {
  readonly literal: string;
  readonly sign: string;
  /** Another ring is on the same value. */
  readonly doubled: boolean;
  readonly onBar: boolean;
}

const Ring = memo(function Ring(ring: RingProps): ReactNode {
  return (
    <div
      className="watch-ring"
      data-owner={ring.owner}
      data-fired={ring.fired}
      data-doubled={ring.doubled}
      data-on-bar={ring.onBar}
      data-literal={ring.literal}
      style={place(ring)}
    >
      <span className="watch-tag">{WATCH_TAGS[ring.owner] + ring.sign}</span>
    </div>
  );
});

/** Rings over the watched values. They lie above the rows, so that one can travel between rows. */
export default function WatchRings({
  state,
  plan,
  first,
  last,
  say,
  domains,
}: WatchRingsProps): ReactNode {
  const [followed, setFollowed] = useState(() => ({ state, marks: followWatches(state, []) }));
  if (!haveSameWatches(state, followed.state))
    setFollowed({ state, marks: followWatches(state, followed.marks) });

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
      kind === '<=' ? values.findLastIndex((v) => v <= value) : values.findIndex((v) => v >= value);
    return index < 0 ? nameBox(row, plan) : cellBox(row.cells, index, plan);
  }

  const ringed = new Set<string>();
  const rings = followed.marks.map(({ id, owner, fired, literal }) => {
    const index = plan.rowOf.get(literal.variable) ?? -1;
    if (index < first || index > last) return null;
    const row = plan.rows[index];
    const box = boxInRow(literal, row);
    const spot = `${index} ${box.x} ${box.y}`;
    const doubled = ringed.has(spot);
    ringed.add(spot);
    return (
      <Ring
        key={id}
        {...box}
        y={box.y + row.top}
        owner={owner}
        fired={fired}
        literal={say.literal(literal)}
        sign={BOUND_SIGNS[literal.kind] ?? ''}
        doubled={doubled}
        onBar={row.cells === null}
      />
    );
  });
  return <div aria-hidden>{rings}</div>;
}
