import type { Pictures, Var } from '../../../solver-worker/api.ts';
import type { Caption } from './labels.ts';
import type { PictureProps } from './picture-props.ts';

/** A line between the neighbours `pair` and `pair + 1`, from a value of one to a value of the other. */
export interface Link {
  readonly key: string;
  readonly pair: number;
  readonly values: readonly [left: number, right: number];
  readonly tone: string;
  /** Whether those two values are out of order. */
  readonly isBreach: boolean;
}

export interface OrderLinks {
  readonly links: readonly Link[];
  readonly caption: Caption;
  toneAt(position: number): string | null;
}

const CAPTIONS = {
  'all-in-order': 'even the worst case is in order',
  'no-clash-left': 'even the worst case is in order',
  'order-stuck': 'even the best case is out of order',
  'order-floor': 'a least value pushes its neighbour up',
  'order-ceiling': 'a greatest value holds its neighbour down',
  'must-clash': 'the last way to be out of order',
};

/** Turns the evidence of this step, which runs from lower to upper, into lines across the picture. */
export function orderLinks({
  picture,
  domains,
  marks,
}: PictureProps<Pictures['increasing']>): OrderLinks {
  const isReversed = picture.comparison.startsWith('>');
  const chain = isReversed ? picture.variables.toReversed() : picture.variables;
  const min = (x: Var): number => domains[x][0][0];
  const max = (x: Var): number => domains[x][domains[x].length - 1][1];
  const startOf = (stretch: readonly Var[]): number =>
    chain.findIndex((_, start) => stretch.every((x, i) => chain[start + i] === x));

  const link = (
    at: number,
    lower: number,
    upper: number,
    tone: string,
    isBreach = false,
  ): Link => ({
    key: `${at} ${isBreach}`,
    pair: isReversed ? chain.length - 2 - at : at,
    values: isReversed ? [upper, lower] : [lower, upper],
    tone,
    isBreach,
  });
  const worstCase = (at: number, tone: string, isBreach = false): Link =>
    link(at, max(chain[at]), min(chain[at + 1]), tone, isBreach);
  const pairs = [...picture.pairs.keys()];

  const proof = marks.findIn(CAPTIONS);
  if (proof === undefined) {
    const example = marks.find('order-example')?.example;
    const descent = marks.find('can-descend');
    const steps = example
      ? pairs.map((at) => link(at, example[at], example[at + 1], 'watched'))
      : [];
    const breach =
      descent &&
      link(startOf([descent.lower, descent.upper]), descent.high, descent.low, 'watched', true);
    const keys = [example && 'solid: in order', descent && 'dashed: out of order'].filter(Boolean);
    return {
      // Keyed apart from its pair, so that it travels when another pair takes over.
      links: breach ? [...steps, { ...breach, key: 'witness' }] : steps,
      caption: {
        text: keys.join(' · ') || 'each bar is a domain',
        tone: keys.length > 0 ? 'watched' : null,
      },
      toneAt: () => null,
    };
  }

  const { kind, tone } = proof;
  const linksByKind = (): Link[] => {
    if (kind === 'order-stuck') {
      const { stretch, floors, ceiling } = proof;
      const start = startOf(stretch);
      return floors.map((floor, i) =>
        link(start + i, floor, floors[i + 1] ?? ceiling, tone, i === floors.length - 1),
      );
    }
    if (kind === 'order-floor') {
      const { lower, upper, least } = proof;
      return [link(startOf([lower, upper]), least, min(upper), tone)];
    }
    if (kind === 'order-ceiling') {
      const { lower, upper, greatest } = proof;
      return [link(startOf([lower, upper]), max(lower), greatest, tone)];
    }
    if (kind !== 'must-clash') return pairs.map((at) => worstCase(at, tone));
    const isCited = (at: number): boolean => [proof.item, ...proof.partners].includes(chain[at]);
    return pairs
      .filter((at) => isCited(at) && isCited(at + 1))
      .map((at) => worstCase(at, tone, true));
  };
  const links = linksByKind();
  return {
    links,
    caption: { text: CAPTIONS[kind], tone },
    toneAt: (position) =>
      links.some(({ pair }) => pair === position || pair + 1 === position) ? tone : null,
  };
}
