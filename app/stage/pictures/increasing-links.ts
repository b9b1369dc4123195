import type { ExplanationKind } from '../../../solver-worker/api.ts';
import type { IncreasingPicture, Var } from '../../../solver-worker/api.ts';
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

const CAPTIONS: Readonly<Record<string, string>> = {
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
}: PictureProps<IncreasingPicture>): OrderLinks {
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

  const proof = marks.find(...(Object.keys(CAPTIONS) as ExplanationKind[]));
  if (proof === undefined) {
    const example = marks.find('order-example');
    const descent = marks.find('can-descend');
    const steps = example
      ? pairs.map((at) => link(at, example.values[at], example.values[at + 1], 'watched'))
      : [];
    const breach =
      descent &&
      link(startOf(descent.variables), descent.values[0], descent.values[1], 'watched', true);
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

  const { kind, variables, values, tone } = proof;
  const start = startOf(variables);
  const linksByKind = (): Link[] => {
    if (kind === 'order-stuck') {
      const last = variables.length - 2;
      return values.slice(1).map((upper, i) => link(start + i, values[i], upper, tone, i === last));
    }
    if (kind === 'order-floor') return [link(start, values[1], min(variables[1]), tone)];
    if (kind === 'order-ceiling') return [link(start, max(variables[0]), values[1], tone)];
    if (kind !== 'must-clash') return pairs.map((at) => worstCase(at, tone));
    const isCited = (at: number): boolean => variables.includes(chain[at]);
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
