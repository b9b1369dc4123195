import type {
  BoxPicture,
  CheckState,
  DiffnPicture,
  Evidence,
  Extent,
  GlobalState,
  Stretch,
} from '../../../solver-worker/api.ts';
import type { MarkedEvidence } from './marks.ts';
import type { PictureProps } from './picture-props.ts';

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
  /** The boxes as a witness places them: a packing, or a pair that overlaps. */
  readonly witness: readonly Patch[];
  readonly highlight: Highlight | null;
}

/** Beyond this many pieces, a box's region is drawn as one. */
const MAX_PIECES = 36;

const CAPTIONS = {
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
};

const WITNESS_CAPTIONS = {
  'box-may-overlap': 'witness: these two can overlap',
  packing: 'witness: a packing',
};

type Witness = Evidence<keyof typeof WITNESS_CAPTIONS>;

const isWitness = (evidence: Evidence | null): evidence is Witness =>
  evidence !== null && evidence.kind in WITNESS_CAPTIONS;

/** Two witnesses at once could not be told apart, so it is the one that last woke or moved. */
function latestWitness({ entailment, disentailment }: GlobalState): Witness | null {
  const recency = ({ status, step }: CheckState): number =>
    status === 'woken' ? Infinity : (step ?? 0);
  const latest = [entailment, disentailment]
    .filter(({ status }) => status === 'not-yet' || status === 'woken')
    .sort((a, b) => recency(b) - recency(a) || 0)
    .map(({ evidence }) => evidence)
    .find(isWitness);
  return latest ?? null;
}

function highlightOf(
  boxes: readonly BoxPicture[],
  evidence: MarkedEvidence<keyof typeof CAPTIONS>,
): Highlight {
  const shown = { caption: CAPTIONS[evidence.kind], tone: evidence.tone, slab: null };
  if ('axis' in evidence) {
    const { axis, from, to } = evidence;
    return { ...shown, boxes: evidence.boxes, slab: { axis, stretch: [from, to] } };
  }
  if ('boxes' in evidence) return { ...shown, boxes: evidence.boxes };
  const isNamed = (box: number): boolean =>
    evidence.variables.includes(boxes[box].extents[0].originVariable);
  return { ...shown, boxes: [...boxes.keys()].filter(isNamed) };
}

/** What to draw on two of the axes. Boxes with one axis get a lane each. */
export function planeOf(
  { picture, marks, state }: PictureProps<DiffnPicture>,
  across: number,
  up: number,
): Plane {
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
  const telling = marks.findIn(CAPTIONS);
  const witness = telling ? null : latestWitness(state);
  function placed(evidence: Witness): Patch[] {
    const { places } = evidence;
    if (evidence.kind === 'packing') {
      return all.flatMap((box) =>
        patches(box, ({ size }, axis) => from(places[box * axes + axis], size[0])),
      );
    }
    return evidence.boxes.flatMap((box, i) =>
      patches(box, ({ size }, axis) => from(places[2 * axis + i], size[1])),
    );
  }
  return {
    may: all.flatMap((box) => patches(box, ({ may }) => may)),
    must: all
      .filter((box) => boxes[box].hasCompulsoryPart)
      .flatMap((box) => patches(box, ({ must }) => (must === null ? [] : [must]))),
    witness: witness ? placed(witness) : [],
    highlight: telling
      ? highlightOf(boxes, telling)
      : witness && {
          caption: WITNESS_CAPTIONS[witness.kind],
          tone: 'watched',
          boxes: [],
          slab: null,
        },
  };
}
