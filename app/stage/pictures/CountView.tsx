import type { ReactNode } from 'react';
import type { Pictures } from '../../../solver-worker/api.ts';
import { drawScale, SCALE_HEIGHT } from './count-scale.ts';
import { Drawing } from './Drawing.tsx';
import { CAPTION_HEIGHT, drawCaption, shortened, typical, widthOf } from './labels.ts';
import type { Pen } from './pen.ts';
import type { PictureProps } from './picture-props.ts';
import './count.css';

const TILE_HEIGHT = 30;
const TILE_GAP = 12;
const LEAST_PITCH = 4;
const LOOKS = { sure: 'certain', possible: 'possible', excluded: 'excluded' } as const;

interface Grid {
  readonly columns: number;
  readonly rows: number;
  readonly pitchX: number;
  readonly pitchY: number;
  readonly gap: number;
  readonly isNamed: boolean;
}

/** Tiles with names while those fit, and otherwise squares as large as there is room for. */
function gridOf(count: number, nameWidth: number, width: number, height: number): Grid {
  const laidOut = (pitchX: number, pitchY: number, gap: number, isNamed: boolean): Grid => {
    const rows = Math.max(1, Math.ceil(count / Math.max(1, Math.floor(width / pitchX))));
    return { columns: Math.ceil(count / rows), rows, pitchX, pitchY, gap, isNamed };
  };
  let grid = laidOut(
    Math.max(nameWidth + 14, TILE_HEIGHT) + TILE_GAP,
    TILE_HEIGHT + TILE_GAP,
    TILE_GAP,
    true,
  );
  const fits = (): boolean => grid.rows * grid.pitchY <= height || (grid.isNamed && grid.rows <= 2);
  for (let pitch = 28; pitch >= LEAST_PITCH && !fits(); pitch--) {
    grid = laidOut(pitch, pitch, pitch / 4, false);
  }
  return grid;
}

/** A tile for each variable, filled if it surely counts, above the count against its limit. */
export default function CountView(props: PictureProps<Pictures['count']>): ReactNode {
  const { picture, say, marks, width, height, duration } = props;
  const { variables, occurrences, sought, limit } = picture;
  const proof = marks.find('count-certain', 'count-possible', 'count-between');
  const names = variables.map((x) => shortened(say.name(x)));
  const room = height - CAPTION_HEIGHT - SCALE_HEIGHT;
  const grid = gridOf(variables.length, widthOf(names), width - 8, room);
  const { columns, pitchX, pitchY, gap } = grid;
  const top = CAPTION_HEIGHT + 4;
  const bottom = top + grid.rows * pitchY;
  const centreX = (i: number): number => width / 2 + ((i % columns) + 0.5 - columns / 2) * pitchX;
  const centreY = (i: number): number => top + (Math.floor(i / columns) + 0.5) * pitchY;

  function toneOf(i: number): string | null {
    const unused = occurrences[i] === 'sure' ? 'count-possible' : 'count-certain';
    const isCited = proof !== undefined && occurrences[i] !== 'possible' && proof.kind !== unused;
    return isCited ? proof.tone : null;
  }

  function drawTiles(pen: Pen): void {
    const everyone = [...variables.keys()];
    const box = (margin: number): Record<string, number | ((i: number) => number)> => ({
      x: (i) => centreX(i) - (pitchX - gap) / 2 - margin,
      y: (i) => centreY(i) - (pitchY - gap) / 2 - margin,
      width: pitchX - gap + 2 * margin,
      height: pitchY - gap + 2 * margin,
      rx: gap / 2 + margin,
    });
    pen.draw('tiles', 'rect', everyone, Number, box(0), {
      class: (i) => LOOKS[occurrences[i]],
      tone: toneOf,
    });
    const inside = { x: centreX, y: centreY };
    pen.draw('names', 'text', grid.isNamed ? everyone : [], Number, inside, {
      class: 'name middle',
      classIf: {
        'on-certain': (i) => occurrences[i] === 'sure',
        struck: (i) => occurrences[i] === 'excluded',
      },
      tone: toneOf,
      text: (i) => names[i],
    });
    const watched = everyone.filter((i) => marks.isWatched(variables[i]));
    pen.draw('watches', 'rect', watched, Number, box(0.3 * gap), {
      class: 'watch',
      classIf: { fired: (i) => marks.hasFired(variables[i]) },
    });
  }

  const values = say.domain(typical([...variables, limit], say), sought);
  const isSingle = sought.length === 1 && sought[0][0] === sought[0][1];
  const text = `filled: surely ${isSingle ? '' : 'in '}${values} · pale: possibly · dotted: not`;
  const sure = occurrences.filter((occurrence) => occurrence === 'sure').length;
  const possible = occurrences.filter((occurrence) => occurrence !== 'excluded').length;
  return (
    <Drawing
      label={`Occurrences of ${values}: ${sure} sure, ${possible} possible`}
      width={width}
      height={bottom + SCALE_HEIGHT}
      dense={!grid.isNamed}
      duration={duration}
      draw={(pen) => {
        drawTiles(pen);
        drawScale(pen, bottom, { sure, possible, tone: proof?.tone ?? null }, props);
        drawCaption(pen, { text, tone: null }, width);
      }}
    />
  );
}
