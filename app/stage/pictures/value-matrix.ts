import { intersectRanges, type Range, rangesContain } from '../../../solver-worker/api.ts';
import {
  CAPTION_HEIGHT,
  LINE_HEIGHT,
  shortened,
  shortenedTo,
  thinned,
  typical,
  widthOf,
} from './labels.ts';
import type { CitedValues, Member, MemberDrawing } from './members.ts';
import type { Pen } from './pen.ts';
import type { PictureProps } from './picture-props.ts';
import { nodeAt, valueNodes } from './value-nodes.ts';

const MAX_SINGLE_VALUES = 128;
const LEAST_ROW = 2;
const AMPLE_CELL = 24;
/** A column that stands for several values. */
const AMPLE_RUN = 160;
/** So that names take less than half the width. */
const WIDTH_PER_CHARACTER = 16;
const NAME_GAP = 12;
const AXIS_HEIGHT = 20;
/** Between the rows of two lists. */
const LIST_GAP = 8;

/** Some neighbouring values in one variable's row. */
interface Run {
  readonly row: number;
  readonly range: Range;
}

/** A variable-value graph too large for its edges: a row for each variable, a column for each value. */
export function valueMatrix(
  members: readonly Member[],
  cited: CitedValues,
  { domains, say, marks, width, height }: PictureProps,
): MemberDrawing {
  const variables = members.map(({ variable }) => variable);
  const current = variables.map((x) => domains[x]);
  const picks = members.flatMap((member, row) => member.picks.map((pick) => ({ row, ...pick })));
  const columns = valueNodes(
    variables.map((x) => say.model.variables[x].domain),
    current,
    picks.map(({ value }) => value),
    MAX_SINGLE_VALUES,
  );
  const names = variables.map((x) => shortenedTo(width / WIDTH_PER_CHARACTER, say.name(x)));
  const named = typical(variables, say);
  const label = (column: number): string => shortened(say.domain(named, [columns[column]]));

  const gap = members.some(({ side }) => side === 'right') ? LIST_GAP : 0;
  const namesWidth = 0.85 * widthOf(names) + NAME_GAP;
  const ample = columns.every(([min, max]) => min === max) ? AMPLE_CELL : AMPLE_RUN;
  const cellWidth = Math.min(ample, (width - namesWidth - 10) / Math.max(1, columns.length));
  const room = height - CAPTION_HEIGHT - AXIS_HEIGHT - gap;
  const pitch = Math.max(LEAST_ROW, Math.min(AMPLE_CELL, room / members.length));
  const left = (width - 10 + namesWidth - cellWidth * columns.length) / 2;
  const bottom = CAPTION_HEIGHT + members.length * pitch + gap;
  const radius = Math.max(1, Math.min(pitch, cellWidth) / 2);
  const seam = pitch < 4 ? 0 : 1;

  const columnX = (column: number): number => left + (column + 0.5) * cellWidth;
  const x = (value: number): number => columnX(nodeAt(columns, value));
  const y = (row: number): number =>
    CAPTION_HEIGHT + (row + 0.5) * pitch + (members[row].side === 'right' ? gap : 0);
  const box = {
    x: ({ range }: Run) => x(range[0]) - cellWidth / 2,
    y: ({ row }: Run) => y(row) - (pitch - seam) / 2,
    width: ({ range }: Run) => x(range[1]) - x(range[0]) + cellWidth,
    height: pitch - seam,
  };

  function drawDomains(pen: Pen): void {
    const key = ({ row, range }: Run): string => `${row} ${range[0]}`;
    const runs = current.flatMap((domain, row) => domain.map((range) => ({ row, range })));
    pen.draw('domains', 'rect', runs, key, box, { class: 'matrix-cell' });
    const proof = current.flatMap((domain, row) =>
      members[row].tone === null
        ? []
        : intersectRanges(domain, cited.ranges).map((range) => ({ row, range })),
    );
    pen.draw('proof', 'rect', proof, key, box, {
      class: 'matrix-cell cited',
      tone: ({ row }) => members[row].tone,
    });
    const dot = {
      cx: ({ value }: (typeof picks)[number]) => x(value),
      cy: ({ row }: (typeof picks)[number]) => y(row),
      r: Math.max(1.5, 0.7 * radius),
    };
    pen.draw('picks', 'circle', picks, ({ row, role }) => `${row} ${role}`, dot, {
      class: ({ role }) => `matrix-pick ${role}`,
      classIf: { lost: ({ row, value }) => !rangesContain(current[row], value) },
      tone: ({ tone }) => tone,
    });
  }

  function drawLabels(pen: Pen): void {
    const rows = thinned(members.length, LINE_HEIGHT / pitch, (row) => members[row].tone !== null);
    const beside = { x: left - NAME_GAP + 2, y };
    pen.draw('names', 'text', rows, Number, beside, {
      class: 'name small end',
      tone: (row) => members[row].tone,
      text: (row) => names[row],
    });
    const isCited = (column: number): boolean => rangesContain(cited.ranges, columns[column][0]);
    const longest = widthOf(thinned(columns.length, columns.length / 8).map(label));
    const labelled = thinned(columns.length, (0.85 * longest + 6) / cellWidth, isCited);
    const below = { x: columnX, y: bottom + AXIS_HEIGHT / 2 + 1 };
    pen.draw('labels', 'text', labelled, Number, below, {
      class: 'caption middle',
      tone: (column) => (isCited(column) ? cited.tone : null),
      text: label,
    });
  }

  /** A watch on `x = v` is a ring on that cell, and any other a ring at the start of the row. */
  function drawWatches(pen: Pen): void {
    const rings = variables.flatMap((variable, row) =>
      marks.watchesOn(variable).map((literal, nth) => ({ row, literal, key: `${row} ${nth}` })),
    );
    type Ring = (typeof rings)[number];
    const ring = {
      cx: ({ literal }: Ring) => (literal.kind === '=' ? x(literal.value) : left - 5),
      cy: ({ row }: Ring) => y(row),
      r: ({ literal }: Ring) => (literal.kind === '=' ? radius + 1 : 2),
    };
    pen.draw('watches', 'circle', rings, ({ key }) => key, ring, {
      class: 'watch',
      classIf: { fired: ({ literal }) => marks.isFired(literal) },
    });
  }

  return {
    width,
    height: bottom + AXIS_HEIGHT,
    dense: true,
    secondLook: 'hollow',
    draw(pen) {
      drawDomains(pen);
      drawLabels(pen);
      drawWatches(pen);
    },
  };
}
