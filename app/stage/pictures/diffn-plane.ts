import type { BoxPicture, DiffnPicture, Extent, Stretch } from '../../../solver-worker/api.ts';
import type { MarkedEvidence, Marks } from './marks.ts';

/** A rectangle in the two axes on show, in the model's units. */
export interface Patch {
  readonly key: string;
  readonly box: number;
  readonly across: Stretch;
  readonly up: Stretch;
}

export interface Highlight {
  readonly caption: string;
  readonly tone: MarkedEvidence['tone'];
  readonly boxes: readonly number[];
  readonly slab: { readonly axis: number; readonly stretch: Stretch } | null;
}

export interface Plane {
  readonly may: readonly Patch[];
  readonly must: readonly Patch[];
  /** The witnesses: a packing, and a pair that overlaps. */
  readonly packing: readonly Patch[];
  readonly pair: readonly Patch[];
  readonly highlight: Highlight | null;
}

/** Beyond this many pieces, a box's region is drawn as one. */
const MAX_PIECES = 36;

const CAPTIONS: Readonly<Record<string, string>> = {
  'box-all-apart': 'no two regions meet',
  'no-clash-left': 'no two regions meet',
  'box-must-overlap': 'these overlap wherever they lie',
  'box-no-place': 'a box has no place left',
  'box-blocked': 'these would overlap',
  'must-clash': 'the only overlaps left',
  'slab-overload': 'too wide side by side',
  'slab-no-room': 'too wide side by side',
  'slab-no-place': 'a box cannot get past the others',
  'slab-energy': 'more area than fits in this strip',
  'box-may-overlap': 'these two can overlap',
};

function highlightOf(boxes: readonly BoxPicture[], evidence: MarkedEvidence): Highlight {
  const { kind, tone, variables, values } = evidence;
  const shown = { caption: CAPTIONS[kind], tone, slab: null };
  if (kind.startsWith('slab-')) {
    const [axis, from, to] = values;
    return { ...shown, boxes: values.slice(5), slab: { axis, stretch: [from, to] } };
  }
  if (values.length > 0) {
    return { ...shown, boxes: kind === 'box-may-overlap' ? values.slice(0, 2) : values };
  }
  const isNamed = (box: number): boolean =>
    variables.includes(boxes[box].extents[0].originVariable);
  return { ...shown, boxes: [...boxes.keys()].filter(isNamed) };
}

/** What to draw on two of the axes. Boxes with one axis get a lane each. */
export function planeOf(picture: DiffnPicture, across: number, up: number, marks: Marks): Plane {
  const { boxes, axes } = picture;
  function patches(
    box: number,
    stretches: (extent: Extent, axis: number) => readonly Stretch[],
  ): Patch[] {
    const { extents } = boxes[box];
    const lane: Stretch = [boxes.length - box - 0.9, boxes.length - box - 0.1];
    const columns = stretches(extents[across], across);
    const rows = axes === 1 ? [lane] : stretches(extents[up], up);
    const fit = (pieces: readonly Stretch[]): readonly Stretch[] =>
      columns.length * rows.length > MAX_PIECES
        ? [[pieces[0][0], pieces[pieces.length - 1][1]]]
        : pieces;
    return fit(columns).flatMap((x, i) =>
      fit(rows).map((y, j) => ({ key: `${box} ${i} ${j}`, box, across: x, up: y })),
    );
  }
  const from = (origin: number, size: number): Stretch[] => [[origin, origin + Math.max(size, 0)]];

  const all = [...boxes.keys()];
  const telling = marks.find(...Object.keys(CAPTIONS));
  const packing = marks.find('packing')?.values;
  const meeting = marks.find('box-may-overlap')?.values;
  return {
    may: all.flatMap((box) => patches(box, ({ may }) => may)),
    must: all
      .filter((box) => boxes[box].hasCompulsoryPart)
      .flatMap((box) => patches(box, ({ must }) => (must === null ? [] : [must]))),
    packing: packing
      ? all.flatMap((box) =>
          patches(box, ({ size }, axis) => from(packing[box * axes + axis], size[0])),
        )
      : [],
    pair: meeting
      ? [0, 1].flatMap((i) =>
          patches(meeting[i], ({ size }, axis) => from(meeting[2 + 2 * axis + i], size[1])),
        )
      : [],
    highlight: telling ? highlightOf(boxes, telling) : null,
  };
}
