import type { DiffnPicture } from '../../../solver-worker/api.ts';
import type { Patch, Plane } from './diffn-plane.ts';
import { joinShapes, layer } from './draw.ts';
import type { Svg } from './Drawing.tsx';
import { type Scale, type Tick, ticksOf } from './extent-axis.ts';
import type { Marks } from './marks.ts';

export interface Sheet {
  readonly picture: DiffnPicture;
  readonly plane: Plane;
  readonly across: number;
  readonly up: number;
  readonly x: Scale;
  readonly y: Scale;
  readonly marks: Marks;
  readonly duration: number;
}

const NUMBER_WIDTH = 17;

export function drawGrid(svg: Svg, { picture, plane, across, up, x, y, duration }: Sheet): void {
  const [left, right] = x.range();
  const [bottom, top] = y.range();
  const key = ({ value }: Tick): number => value;
  const atX = ({ value }: Tick): number => x(value);
  const atY = ({ value }: Tick): number => y(value);
  const rows = (gap: number): Tick[] => (picture.axes > 1 ? ticksOf(y, gap) : []);
  const column = { x1: atX, x2: atX, y1: top, y2: bottom };
  const row = { x1: left, x2: right, y1: atY, y2: atY };
  joinShapes(layer(svg, 'columns'), 'line', ticksOf(x, 8), key, column, duration).attr(
    'class',
    'guide',
  );
  joinShapes(layer(svg, 'rows'), 'line', rows(8), key, row, duration).attr('class', 'guide');
  joinShapes(
    layer(svg, 'across'),
    'text',
    ticksOf(x, 30),
    key,
    { x: atX, y: bottom + 13 },
    duration,
  )
    .attr('class', 'caption middle')
    .text(({ label }) => label);
  joinShapes(layer(svg, 'up'), 'text', rows(26), key, { x: left - 9, y: atY }, duration)
    .attr('class', 'caption end')
    .text(({ label }) => label);

  const { slab = null, tone = null } = plane.highlight ?? {};
  const [from, to] = slab?.stretch ?? [0, 0];
  const band =
    slab?.axis === across
      ? { x: x(from), width: x(to) - x(from), y: top - 4, height: bottom - top + 8 }
      : { x: left - 4, width: right - left + 8, y: y(to), height: y(from) - y(to) };
  const isShown = slab !== null && (slab.axis === across || slab.axis === up);
  joinShapes(layer(svg, 'band'), 'rect', isShown ? [0] : [], Number, band, duration)
    .attr('class', 'evidence-band')
    .attr('data-tone', tone);
}

export function drawBoxes(svg: Svg, sheet: Sheet): void {
  const { plane, x, y, duration } = sheet;
  const { highlight } = plane;
  const isTelling = highlight !== null && highlight.tone !== 'watched';
  const toneOf = ({ box }: Patch): string | null =>
    isTelling && highlight.boxes.includes(box) ? highlight.tone : null;
  const isAside = (patch: Patch): boolean => isTelling && toneOf(patch) === null;

  function drawPatches(name: string, patches: readonly Patch[]): void {
    const shape = {
      x: ({ across }: Patch) => x(across[0]) + 1,
      width: ({ across }: Patch) => Math.max(x(across[1]) - x(across[0]) - 2, 1),
      y: ({ up }: Patch) => y(up[1]) + 1,
      height: ({ up }: Patch) => Math.max(y(up[0]) - y(up[1]) - 2, 1),
      rx: 3,
    };
    joinShapes(layer(svg, `${name}s`), 'rect', patches, ({ key }) => key, shape, duration)
      .attr('class', name)
      .classed('aside', isAside)
      .attr('data-tone', toneOf);
  }

  drawPatches('box-region', plane.may);
  drawPatches('box-core', plane.must);
  drawPatches('box-placed', isTelling ? [] : plane.packing);
  drawPatches('box-meeting', isTelling ? [] : plane.pair);

  const numbers = numbersOf(sheet, isTelling);
  const place = { x: ({ at }: BoxNumber) => at[0], y: ({ at }: BoxNumber) => at[1] };
  joinShapes(layer(svg, 'numbers'), 'text', numbers, ({ patch }) => patch.box, place, duration)
    .attr('class', ({ isOnCore }) => `box-number middle${isOnCore ? ' on-core' : ''}`)
    .attr('data-tone', ({ patch }) => toneOf(patch))
    .text(({ patch }) => patch.box + 1);
}

interface BoxNumber {
  readonly patch: Patch;
  readonly at: readonly [number, number];
  readonly isOnCore: boolean;
}

/** A box's number stands on its compulsory part, else on its place in the packing, else in a corner. */
function numbersOf({ picture, plane, x, y }: Sheet, hidesPacking: boolean): BoxNumber[] {
  const taken: (readonly [number, number])[] = [];
  return picture.boxes.flatMap((_, box) => {
    const own = (patch: Patch): boolean => patch.box === box;
    const core = plane.must.find(own);
    const centred = core ?? (hidesPacking ? undefined : plane.packing.find(own));
    const patch = centred ?? plane.may.find(own);
    if (patch === undefined) return [];
    const [left, right] = patch.across.map(x);
    const [bottom, top] = patch.up.map(y);
    const at: [number, number] = centred
      ? [(left + right) / 2, (top + bottom) / 2]
      : [left + 10, top + 11];
    const collides = ([a, b]: readonly number[]): boolean =>
      Math.abs(a - at[0]) < NUMBER_WIDTH - 4 && Math.abs(b - at[1]) < 12;
    while (taken.some(collides)) at[0] += NUMBER_WIDTH - 3;
    if (at[0] > right) return [];
    taken.push(at);
    return [{ patch, at, isOnCore: core !== undefined }];
  });
}

/** A ring on the origin that each witness keeps possible. */
export function drawWatches(svg: Svg, { picture, plane, x, y, marks, duration }: Sheet): void {
  const variablesOf = (box: number): number[] =>
    picture.boxes[box].extents.flatMap(({ originVariable, sizeVariable }) => [
      originVariable,
      sizeVariable,
    ]);
  const hasWatch = ({ box }: Patch): boolean => variablesOf(box).some((v) => marks.isWatched(v));
  const shown = new Set([...plane.packing, ...plane.pair].map(({ box }) => box));
  const rings = [
    ...plane.packing,
    ...plane.pair.map((patch, i) => ({ ...patch, key: `pair ${i}` })),
    ...plane.may.filter(({ box, key }) => !shown.has(box) && key.endsWith(' 0 0')),
  ].filter(hasWatch);
  const ring = { cx: ({ across }: Patch) => x(across[0]), cy: ({ up }: Patch) => y(up[0]), r: 4 };
  joinShapes(layer(svg, 'rings'), 'circle', rings, ({ key }) => key, ring, duration)
    .attr('class', 'watch task-watch')
    .classed('fired', ({ box }) => variablesOf(box).some((v) => marks.hasFired(v)));
}
