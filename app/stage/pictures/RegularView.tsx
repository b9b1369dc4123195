import type { ReactNode } from 'react';
import type { Pictures } from '../../../solver-worker/api.ts';
import { count } from '../../narration/wording.ts';
import { fitColumns } from './columns.ts';
import { Drawing } from './Drawing.tsx';
import { CAPTION_HEIGHT, drawCaption, shortened, thinned, typical, widthOf } from './labels.ts';
import type { Pen } from './pen.ts';
import type { PictureProps } from './picture-props.ts';
import { type AutomatonLink, type Path, regularPaths } from './regular-paths.ts';
import './regular.css';

type AutomatonNode = Pictures['regular']['nodes'][number];

/** Beside the first and the last level. */
const MARGIN = 16;
const NAMES_HEIGHT = 22;
const WORD_HEIGHT = 22;
/** Rows closer than this have no room for numbers and labels. */
const LEAST_LABELLED_ROW = 22;
/** Where along its line a label may go, the best place first. */
const LABEL_PLACES = [0.5, 0.33, 0.67];
const SMALL_TEXT = 0.8;
const DEAD = 0;

interface Label {
  readonly key: string;
  readonly text: string;
  readonly tone: string | null;
  readonly x: number;
  readonly y: number;
}

const linkKey = ({ position, from, to }: AutomatonLink): string => `${position} ${from} ${to}`;
const nodeKey = ({ level, state }: AutomatonNode): string => `${level} ${state}`;

/** The automaton unrolled over the variables, with the paths that the engine's evidence names. */
export default function RegularView(props: PictureProps<Pictures['regular']>): ReactNode {
  const { picture, state, say, marks, width, height, duration } = props;
  const { nodes, links, drawn } = picture;
  const word = picture.word.slice(0, drawn);
  const positions = [...word.keys()];
  const { paths, caption, pruned } = regularPaths(props);
  const named = typical(picture.word, say);
  const names = word.map((x) => shortened(say.name(x)));

  // The words under the drawing keep their room while they come and go.
  const hasWords = state.entailment.status !== 'absent' || state.disentailment.status !== 'absent';
  const states = [...new Set(nodes.map((node) => node.state))];
  states.sort((a, b) => Number(a === DEAD) - Number(b === DEAD) || a - b);
  const rows = new Map(states.map((at, row) => [at, row]));
  const foot = NAMES_HEIGHT + (hasWords ? 2 * WORD_HEIGHT : 0);
  const rowHeight = Math.max(2, Math.min(52, (height - CAPTION_HEIGHT - foot) / rows.size));
  const floor = CAPTION_HEIGHT + rows.size * rowHeight;
  const columns = fitColumns(Math.max(drawn, 1), width - 2 * MARGIN, {
    least: Math.max(32, SMALL_TEXT * widthOf(names) + 4),
    most: 130,
    overhang: 0,
  });
  const { pitch } = columns;
  const dense = columns.dense || rowHeight < 12;
  const isLabelled = !dense && rowHeight >= LEAST_LABELLED_ROW;
  const wholeWidth = Math.max(width, pitch * drawn + 2 * MARGIN);
  const left = (wholeWidth - pitch * drawn) / 2;
  const radius = Math.max(1, Math.min(11, rowHeight / 2 - 2, pitch / 4));

  const x = (level: number): number => left + level * pitch;
  const y = (at: number): number => CAPTION_HEIGHT + ((rows.get(at) ?? 0) + 0.5) * rowHeight;
  const line = {
    x1: ({ position }: AutomatonLink) => x(position),
    y1: ({ from }: AutomatonLink) => y(from),
    x2: ({ position }: AutomatonLink) => x(position + 1),
    y2: ({ to }: AutomatonLink) => y(to),
  };

  function drawLinks(pen: Pen): void {
    pen.draw('links', 'line', links, linkKey, line, {
      class: ({ prospect }) => `edge link ${prospect}`,
    });
    for (const { name, tone, steps, example } of paths) {
      // A witness keeps one key for each position, so that it glides to its next path.
      const isOnePath = example !== null && steps.every(({ position }, i) => position === i);
      const key = (link: AutomatonLink): string | number =>
        isOnePath ? link.position : linkKey(link);
      pen.draw(name, 'line', steps, key, line, { class: `edge strong ${name}`, tone });
    }
  }

  function drawNodes(pen: Pen): void {
    const tones = new Map<string, string>();
    for (const { steps, tone, name } of paths) {
      for (const { position, to } of steps) {
        const isEnd = to === DEAD || position === drawn - 1;
        if (name === 'argued' || isEnd) tones.set(`${position + 1} ${to}`, tone);
      }
    }
    const tone = (node: AutomatonNode): string | null => tones.get(nodeKey(node)) ?? null;
    const classIf = { gone: (node: AutomatonNode) => node.prospect === 'gone' && !tone(node) };
    const cx = ({ level }: AutomatonNode): number => x(level);
    const cy = (node: AutomatonNode): number => y(node.state);
    const finals = nodes.filter(({ isFinal }) => isFinal);
    const look = { class: 'node state', tone, classIf };
    pen.draw('finals', 'circle', finals, nodeKey, { cx, cy, r: radius + (dense ? 1.5 : 3) }, look);
    pen.draw('states', 'circle', nodes, nodeKey, { cx, cy, r: radius }, look);
    pen.draw(
      'numbers',
      'text',
      radius >= 7 ? nodes : [],
      nodeKey,
      { x: cx, y: cy },
      {
        class: 'name small middle state',
        tone,
        classIf,
        text: (node) => (node.state === DEAD ? '×' : node.number),
      },
    );
  }

  /** The links of the evidence come first, and a label that finds no free place is left out. */
  function drawLabels(pen: Pen): void {
    const wanted = [
      ...paths.flatMap(({ steps, tone }) => steps.map((link) => ({ link, tone }))),
      ...links.filter(({ prospect }) => prospect !== 'gone').map((link) => ({ link, tone: null })),
    ];
    const values = new Map(links.map((link) => [linkKey(link), link.values]));
    const isArgued = paths.some(({ name }) => name === 'argued');
    const labels = new Map<string, Label>();
    const reach = (text: string): number => (SMALL_TEXT * widthOf([text])) / 2;
    for (const { link, tone } of isLabelled ? wanted : []) {
      const key = linkKey(link);
      const read = isArgued ? link.values : (values.get(key) ?? []);
      const text = say
        .domain(named, read)
        .replace(/^\{|\}$/g, '')
        .replaceAll(', ', ',');
      if (labels.has(key) || 2 * reach(text) > pitch - (link.from === link.to ? radius : 0))
        continue;
      // On a level line it would hide all of the line.
      const lift = link.from === link.to ? 10 : 0;
      const free = LABEL_PLACES.map((along) => ({
        x: x(link.position + along),
        y: y(link.from) + along * (y(link.to) - y(link.from)) - lift,
      })).find((place) =>
        [...labels.values()].every(
          (other) =>
            Math.abs(other.y - place.y) >= 12 ||
            Math.abs(other.x - place.x) >= reach(text) + reach(other.text) + 2,
        ),
      );
      if (free !== undefined) labels.set(key, { key, text, tone: isArgued ? tone : null, ...free });
    }
    pen.draw(
      'labels',
      'text',
      [...labels.values()],
      ({ key }) => key,
      { x: (label) => label.x, y: (label) => label.y },
      { class: 'symbol middle', text: ({ text }) => text, tone: ({ tone }) => tone },
    );
  }

  function drawNames(pen: Pen): void {
    const every = (SMALL_TEXT * widthOf(names) + 4) / pitch;
    pen.draw(
      'names',
      'text',
      thinned(drawn, every, (position) => position === pruned),
      Number,
      { x: (position) => x(position + 0.5), y: floor + NAMES_HEIGHT / 2 },
      {
        class: 'name small middle',
        tone: (position) => (position === pruned ? 'accent' : null),
        text: (position) => names[position],
      },
    );
  }

  /** A witness spelt out, with a ring round each value that is watched. */
  function drawWord(pen: Pen, { name, tone, example }: Path): void {
    if (example === null) return;
    const middle = floor + NAMES_HEIGHT + (name === 'accepted' ? 0.5 : 1.5) * WORD_HEIGHT;
    const texts = positions.map((at) =>
      at < example.length ? shortened(say.value(word[at], example[at])) : 'any',
    );
    const fits = SMALL_TEXT * widthOf(texts.slice(0, example.length)) + 4 <= pitch;
    const ring = (at: number): number =>
      Math.max(1, Math.min(pitch - 3, SMALL_TEXT * widthOf([texts[at]]) + 16));
    const title = { x: left - 2, y: middle };
    pen.draw(`${name}-title`, 'text', [name], String, title, {
      class: 'name end',
      tone,
      text: name === 'accepted' ? '✓' : '✗',
    });
    pen.draw(
      `${name}-watches`,
      'rect',
      positions.filter((at) => at < example.length && marks.isWatched(word[at], example[at])),
      Number,
      { x: (at) => x(at + 0.5) - ring(at) / 2, y: middle - 9, width: ring, height: 18, rx: 9 },
      { class: 'watch', classIf: { fired: (at) => marks.hasFired(word[at], example[at]) } },
    );
    pen.draw(
      `${name}-word`,
      'text',
      fits ? positions.filter((at) => at < example.length || !columns.dense) : [],
      Number,
      { x: (at) => x(at + 0.5), y: middle },
      {
        class: (at) => (at < example.length ? 'name small middle' : 'caption middle'),
        text: (at) => texts[at],
      },
    );
  }

  const { length } = picture.word;
  const text =
    drawn === length
      ? caption.text
      : `${caption.text} · room for ${count(drawn)} of ${count(length, 'variable')}`;
  return (
    <Drawing
      label={`The automaton, unrolled: ${text}`}
      width={wholeWidth}
      height={floor + foot}
      dense={dense}
      duration={duration}
      draw={(pen) => {
        drawLinks(pen);
        drawNodes(pen);
        drawLabels(pen);
        drawNames(pen);
        for (const path of paths) drawWord(pen, path);
        drawCaption(pen, { ...caption, text }, Math.min(wholeWidth, width));
      }}
    />
  );
}
