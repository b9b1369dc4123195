import type { DiffnPicture } from '../../../solver-worker/api.ts';
import type { Patch, Plane } from './diffn-plane.ts';
import type { Pen } from './pen.ts';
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
  readonly dense: boolean;
}

type Point = readonly [x: number, y: number];

const NUMBER_SIZE = 15;

export function drawGrid(pen: Pen, { picture, plane, across, up, x, y }: Sheet): void {
  const [left, right] = x.range();
  const [bottom, top] = y.range();
  const key = ({ value }: Tick): number => value;
  const atX = ({ value }: Tick): number => x(value);
  const atY = ({ value }: Tick): number => y(value);
  const rows = (gap: number): Tick[] => (picture.axes > 1 ? ticksOf(y, gap) : []);
  const column = { x1: atX, x2: atX, y1: top, y2: bottom };
  const row = { x1: left, x2: right, y1: atY, y2: atY };
  pen.draw('columns', 'line', ticksOf(x, 8), key, column, { class: 'guide' });
  pen.draw('rows', 'line', rows(8), key, row, { class: 'guide' });
  pen.draw(
    'across',
    'text',
    ticksOf(x, 30),
    key,
    { x: atX, y: bottom + 13 },
    { class: 'caption middle', text: ({ label }) => label },
  );
  pen.draw(
    'up',
    'text',
    rows(26),
    key,
    { x: left - 9, y: atY },
    { class: 'caption end', text: ({ label }) => label },
  );

  const { slab = null, tone = null } = plane.highlight ?? {};
  const [from, to] = slab?.stretch ?? [0, 0];
  const band =
    slab?.axis === across
      ? { x: x(from), width: x(to) - x(from), y: top - 4, height: bottom - top + 8 }
      : { x: left - 4, width: right - left + 8, y: y(to), height: y(from) - y(to) };
  const isShown = slab !== null && (slab.axis === across || slab.axis === up);
  pen.draw('band', 'rect', isShown ? [0] : [], Number, band, {
    class: 'evidence-band',
    tone: tone,
  });
}

export function drawBoxes(pen: Pen, sheet: Sheet): void {
  const { plane, x, y } = sheet;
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
    pen.draw(`${name}s`, 'rect', patches, ({ key }) => key, shape, {
      class: name,
      tone: toneOf,
      classIf: { aside: isAside },
    });
  }

  drawPatches('box-region', plane.may);
  drawPatches('box-core', plane.must);
  drawPatches('placed', plane.witness);

  const numbers = numbersOf(sheet);
  const place = { x: ({ at }: BoxNumber) => at[0], y: ({ at }: BoxNumber) => at[1] };
  pen.draw('numbers', 'text', numbers, ({ patch }) => patch.box, place, {
    class: ({ isOnCore }) => `box-number middle${isOnCore ? ' on-core' : ''}`,
    tone: ({ patch }) => (plane.witness.includes(patch) ? 'watched' : toneOf(patch)),
    text: ({ patch }) => patch.box + 1,
  });
}

interface BoxNumber {
  readonly patch: Patch;
  readonly at: Point;
  readonly isOnCore: boolean;
}

/** A box's number stands on its compulsory part, else on its witness, else in its region. */
function numbersOf({ plane, x, y }: Sheet): BoxNumber[] {
  const numbers: BoxNumber[] = [];
  const covers = ({ across, up }: Patch, [a, b]: Point): boolean =>
    x(across[0]) < a && a < x(across[1]) && y(up[1]) < b && b < y(up[0]);
  const isClear = (at: Point): boolean =>
    numbers.every(
      ({ at: [a, b] }) => Math.abs(a - at[0]) >= NUMBER_SIZE || Math.abs(b - at[1]) >= NUMBER_SIZE,
    );

  function put(patch: Patch, role: 'core' | 'witness' | 'region'): void {
    if (numbers.some((number) => number.patch.box === patch.box)) return;
    const [left, right] = patch.across.map(x);
    const [bottom, top] = patch.up.map(y);
    const spots: Point[] = role === 'region' ? [] : [[(left + right) / 2, (top + bottom) / 2]];
    for (const b of [top + 11, bottom - 11]) {
      for (let a = left + 11; a < right - 6; a += NUMBER_SIZE) spots.push([a, b]);
    }
    const isOnCore = role === 'core';
    const at = spots.find(
      (spot) => isClear(spot) && (isOnCore || !plane.must.some((core) => covers(core, spot))),
    );
    if (at !== undefined) numbers.push({ patch, at, isOnCore });
  }

  for (const patch of plane.must) put(patch, 'core');
  for (const patch of plane.witness) put(patch, 'witness');
  for (const patch of plane.may) put(patch, 'region');
  return numbers;
}

/** A ring on each origin that the witness keeps possible; without one, on each watched region. */
export function drawWatches(pen: Pen, { picture, plane, x, y, marks, dense }: Sheet): void {
  const variablesOf = (box: number): number[] =>
    picture.boxes[box].extents.flatMap((extent) => [extent.originVariable, extent.sizeVariable]);
  const regions = plane.may.filter(({ box }, i) => plane.may[i - 1]?.box !== box);
  const rings = (plane.witness.length > 0 ? plane.witness : regions).filter(({ box }) =>
    variablesOf(box).some((v) => marks.isWatched(v)),
  );
  const ring = {
    cx: ({ across }: Patch) => x(across[0]),
    cy: ({ up }: Patch) => y(up[0]),
    r: dense ? 2.5 : 4.5,
  };
  pen.draw('rings', 'circle', rings, ({ box }) => box, ring, {
    class: 'watch task-watch',
    classIf: { fired: ({ box }) => variablesOf(box).some((v) => marks.hasFired(v)) },
  });
}
