import {
  intersectRanges,
  type Pictures,
  type Range,
  rangesSize,
} from '../../../solver-worker/api.ts';
import { valuesUnder } from '../../narration/phrases/regular.ts';
import type { Caption } from './labels.ts';
import type { PictureProps } from './picture-props.ts';

export type AutomatonLink = Pictures['regular']['links'][number];

/** The links that some words follow from the start, each with the values that they read there. */
export interface Path {
  readonly name: 'accepted' | 'rejected' | 'argued';
  readonly tone: string;
  readonly steps: readonly AutomatonLink[];
  /** The one word, if it is a witness. */
  readonly example: readonly number[] | null;
}

export interface RegularPaths {
  readonly paths: readonly Path[];
  readonly caption: Caption;
  /** The position that loses values at this step. */
  readonly pruned: number | null;
}

const LEGENDS = {
  state: 'Circles are states, and a word takes one line for each variable',
  node: 'Circles are nodes, and a word takes one line for each variable',
  seen: 'A circle counts the values of the order that have been seen',
} as const;

/** What each kind of reason says of all its words. */
const ARGUMENTS = {
  'no-word': 'rejected',
  'no-rejected-word': 'accepted',
  'all-words-rejected': 'rejected',
  'all-words-accepted': 'accepted',
} as const;

function follow(
  { nodes, links }: Pictures['regular'],
  valuesAt: readonly (readonly Range[] | undefined)[],
): AutomatonLink[] {
  const reached = new Set([`0 ${nodes[0].state}`]);
  return links.flatMap((link) => {
    if (!reached.has(`${link.position} ${link.from}`)) return [];
    const values = intersectRanges(link.values, valuesAt[link.position] ?? link.values);
    if (values.length === 0) return [];
    reached.add(`${link.position + 1} ${link.to}`);
    return [{ ...link, values }];
  });
}

/** One run that accepts, among the several that a nondeterministic automaton has for a word. */
function acceptingRun({ nodes }: Pictures['regular'], steps: AutomatonLink[]): AutomatonLink[] {
  const ends = ({ position, to }: AutomatonLink): boolean =>
    nodes.some(({ level, state, isFinal }) => isFinal && level === position + 1 && state === to);
  const run: AutomatonLink[] = [];
  for (const link of steps.toReversed()) {
    const next = run.at(0);
    if (next ? link.position === next.position - 1 && link.to === next.from : ends(link))
      run.unshift(link);
  }
  // The end of a long word is not drawn.
  return run.length > 0 ? run : steps;
}

/** A reason or proof as all the words that it speaks of, or else the two witnesses. */
export function regularPaths({
  picture,
  marks,
  say,
}: PictureProps<Pictures['regular']>): RegularPaths {
  const word = picture.word.slice(0, picture.drawn);
  const argument = marks.findIn(ARGUMENTS);
  if (argument !== undefined) {
    const { kind, tone } = argument;
    const valuesAt = word.map((x) => valuesUnder(argument.atoms, x, say));
    let text = `Every path that is left is ${ARGUMENTS[kind]}`;
    let pruned: number | null = null;
    if (argument.kind === 'no-word' || argument.kind === 'no-rejected-word') {
      const { position, lost } = argument;
      const ranges = lost.flatMap((end, i): Range[] => (i % 2 === 0 ? [[end, lost[i + 1]]] : []));
      const x = picture.word[position];
      valuesAt[(pruned = position)] = ranges;
      const relation = rangesSize(ranges) === 1 ? '=' : 'in';
      text = `With ${say.name(x)} ${relation} ${say.domain(x, ranges)}, every path is ${ARGUMENTS[kind]}`;
    }
    const steps = follow(picture, valuesAt);
    return {
      paths: [{ name: 'argued', tone, steps, example: null }],
      caption: { text, tone },
      pruned,
    };
  }

  const paths = (['accepted', 'rejected'] as const).flatMap((name): Path[] => {
    const example = marks.find(`${name}-word`)?.example;
    if (example === undefined) return [];
    const valuesAt = example.map((value): Range[] => [[value, value]]);
    const steps = follow(picture, valuesAt);
    if (name === 'rejected') return [{ name, tone: 'false', steps, example }];
    return [{ name, tone: 'true', steps: acceptingRun(picture, steps), example }];
  });
  const text =
    paths.length === 2 ? 'One path is accepted (✓), one rejected (✗)' : LEGENDS[picture.meaning];
  return { paths, caption: { text, tone: null }, pruned: null };
}
