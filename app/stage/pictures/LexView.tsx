import type { ReactNode } from 'react';
import type { Pictures, Range, Var } from '../../../solver-worker/api.ts';
import { count } from '../../narration/wording.ts';
import { Drawing } from './Drawing.tsx';
import { CAPTION_HEIGHT, drawCaption, shortened, widthOf } from './labels.ts';
import { lexHighlights } from './lex-highlights.ts';
import type { Pen } from './pen.ts';
import type { PictureProps } from './picture-props.ts';
import './lex.css';

const SIGNS = { '<': '<', '<=': '≤', '=': '=', '>=': '≥', '>': '>', '?': '?' } as const;
const BOX_HEIGHT = 28;
const LINE = 17;
/** From the signs in the middle out to a row's boxes, names and watches. */
const [TO_BOX, TO_NAME, TO_WATCH] = [28, 54, 54 + LINE];
/** Room for "+12" at either end. */
const EDGE = 26;

/** A variable in one of the two rows: `side` is -1 for the upper and 1 for the lower. */
interface Letter {
  readonly variable: Var;
  readonly at: number;
  readonly side: number;
}

/** The two arrays, one above the other, with what is sure at each position and the one that decides. */
export default function LexView(props: PictureProps<Pictures['lex']>): ReactNode {
  const { picture, domains, say, marks, width, duration } = props;
  const { relations, deciding } = picture;
  const { caption, focus, demand, toneAt, witnesses } = lexHighlights(props);
  const length = Math.max(picture.x.length, picture.y.length);
  const all = [...picture.x, ...picture.y];

  // Columns are narrow, so a Boolean's values go by their initials.
  const brief = (x: Var, text: string): string =>
    say.model.variables[x].kind === 'bool' ? text.replace('false', 'F').replace('true', 'T') : text;
  const spell = (x: Var, ranges: readonly Range[]): string =>
    brief(x, say.domain(x, ranges).replaceAll(', ', ','));
  const watchesOf = (x: Var): string =>
    marks
      .watchesOn(x)
      .map(({ kind, value }) =>
        kind === '<=' || kind === '>=' ? SIGNS[kind] + brief(x, say.value(x, value)) : '',
      )
      .join(' ');
  const signAt = (at: number): keyof typeof SIGNS =>
    (at === focus ? demand : null) ?? relations[at] ?? '?';
  const texts = all.flatMap((x) => [say.name(x), spell(x, say.model.variables[x].domain)]);
  const narrowest = Math.max(62, widthOf(texts.map(shortened)) + 16);
  const isWhole = length * narrowest <= width;
  const shown = isWhole ? length : Math.max(1, Math.floor((width - 2 * EDGE) / narrowest));
  const first = Math.max(0, Math.min(focus - Math.floor((shown - 1) / 2), length - shown));
  const positions = Array.from({ length: shown }, (_, i) => first + i);
  const pitch = isWhole ? Math.min(Math.max(96, narrowest), width / length) : narrowest;
  const column = (at: number): number => width / 2 + (at - first + 0.5 - shown / 2) * pitch;
  const middle = CAPTION_HEIGHT + TO_WATCH + 14;
  const floor = middle + TO_WATCH + 12;

  const letters = [picture.x, picture.y].flatMap((row, i) =>
    positions.flatMap((at) => (at < row.length ? { variable: row[at], at, side: 2 * i - 1 } : [])),
  );
  const key = ({ at, side }: Letter): string => `${at} ${side}`;
  const place = (offset: number): Record<string, (letter: Letter) => number> => ({
    x: ({ at }) => column(at),
    y: ({ side }) => middle + side * offset,
  });
  const box = (grow: number): Record<string, number | ((letter: Letter) => number)> => ({
    x: ({ at }) => column(at) - pitch / 2 + 7 - grow,
    y: ({ side }) => middle + side * TO_BOX - BOX_HEIGHT / 2 - grow,
    width: pitch - 14 + 2 * grow,
    height: BOX_HEIGHT + 2 * grow,
    rx: 6 + grow,
  });
  const isFixed = ({ variable }: Letter): boolean =>
    domains[variable][0][0] === domains[variable].at(-1)?.[1];

  function drawDeciding(pen: Pen): void {
    const marked = positions.filter((at) => at === deciding && at < relations.length);
    const top = CAPTION_HEIGHT + 2;
    const band = {
      x: column(deciding) - pitch / 2,
      y: top,
      width: pitch,
      height: floor + LINE - top,
      rx: 8,
    };
    pen.draw('deciding', 'rect', marked, () => 0, band, { class: 'deciding-band' });
    const foot = { x: column, y: floor + LINE / 2 - 3 };
    pen.draw('decides', 'text', marked, () => 0, foot, {
      class: 'caption middle',
      text: 'deciding',
    });
  }

  function drawLetters(pen: Pen): void {
    pen.draw('boxes', 'rect', letters, key, box(0), {
      class: (letter) => (isFixed(letter) ? 'certain' : 'possible'),
      tone: ({ at }) => toneAt(at),
    });
    pen.draw('domains', 'text', letters, key, place(TO_BOX), {
      class: 'name middle',
      classIf: {
        'on-certain': isFixed,
        small: ({ variable }) => widthOf([spell(variable, domains[variable])]) > pitch - 16,
      },
      text({ variable }) {
        const ranges = domains[variable];
        const whole = spell(variable, ranges);
        if (7.2 * whole.length <= pitch - 14) return whole;
        const ends = [ranges[0][0], ranges[ranges.length - 1][1]];
        return shortened([...new Set(ends)].map((value) => say.value(variable, value)).join('…'));
      },
    });
    pen.draw('names', 'text', letters, key, place(TO_NAME), {
      class: 'name middle',
      text: ({ variable }) =>
        say.model.variables[variable].origin === 'constant' ? '' : shortened(say.name(variable)),
    });
    const faced = positions.filter((at) => at < relations.length);
    pen.draw(
      'signs',
      'text',
      faced,
      Number,
      { x: column, y: middle },
      {
        class: 'relation middle',
        classIf: { unsure: (at) => signAt(at) === '?' },
        tone: toneAt,
        text: (at) => SIGNS[signAt(at)],
      },
    );
    const beyond = [first, length - first - shown];
    const ends = [0, 1].filter((end) => beyond[end] > 0);
    const edge = { x: (end: number) => (end === 0 ? EDGE / 2 : width - EDGE / 2), y: middle };
    pen.draw('beyond', 'text', ends, Number, edge, {
      class: 'caption middle',
      text: (end) => `+${count(beyond[end])}`,
    });
  }

  function drawWatches(pen: Pen): void {
    const watched = letters.filter(({ variable }) => marks.isWatched(variable));
    pen.draw('rings', 'rect', watched, key, box(3), {
      class: 'watch',
      classIf: { fired: ({ variable }) => marks.hasFired(variable) },
    });
    pen.draw('watched', 'text', watched, key, place(TO_WATCH), {
      class: 'caption middle',
      tone: 'watched',
      text: ({ variable }) => watchesOf(variable),
    });
    const line = { x: width / 2, y: (i: number) => floor + (i + 1.8) * LINE };
    pen.draw('witnesses', 'text', [...witnesses.keys()], Number, line, {
      class: 'caption middle',
      tone: 'watched',
      text: (i) => witnesses[i],
    });
  }

  return (
    <Drawing
      label={`Two arrays, one above the other: ${[caption.text, ...witnesses].join('; ')}`}
      width={width}
      height={floor + 3.4 * LINE}
      duration={duration}
      draw={(pen) => {
        drawDeciding(pen);
        drawLetters(pen);
        drawWatches(pen);
        drawCaption(pen, caption, width);
      }}
    />
  );
}
