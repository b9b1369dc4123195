import type { GlobalCardinalityPicture, ValueTally } from '../../../solver-worker/api.ts';
import type { Caption } from './labels.ts';
import type { PictureProps } from './picture-props.ts';

/** A stretch of one value's stack: one variable, or all those of one look when there are many. */
export interface Block {
  readonly key: string;
  readonly column: number;
  readonly position: number;
  readonly from: number;
  readonly to: number;
  readonly isCertain: boolean;
  readonly tone: string | null;
  readonly watch: 'quiet' | 'fired' | null;
}

export interface Columns {
  readonly blocks: readonly Block[];
  /** Of each value that the proof or reason is about. */
  readonly tones: readonly (string | null)[];
  readonly caption: Caption;
}

const MET = 'every stack ends within its bounds';
const PROOFS = {
  'gcc-too-many': 'more variables than room',
  'gcc-too-few': 'too few variables for the demand',
  'gcc-full': 'these values are full',
  'gcc-needed': 'these values need every candidate',
  'gcc-at-least': 'these variables have nowhere else to go',
  'gcc-at-most': 'no other variable can take these values',
  'gcc-met': MET,
  'ground-true': MET,
};

/** Stacks each value's variables: the certain ones, then those of the witness, then the rest. */
export function cardinalityColumns(
  { picture: { variables, tallies }, marks }: PictureProps<GlobalCardinalityPicture>,
  oneBlockEach: boolean,
): Columns {
  const found = marks.findIn(PROOFS);
  const proof = found?.use === 'witness' ? undefined : found;
  const flow = proof ? undefined : marks.find('gcc-flow');
  const cited = new Set(proof?.variables);
  const covered = new Set(tallies.map(({ value }) => value));

  const isAbout = ({ value }: ValueTally): boolean => {
    if (proof === undefined || !('among' in proof)) return true;
    const values = 'counted' in proof ? [proof.counted, ...proof.among] : proof.among;
    return value === null ? values.length === 0 : values.includes(value);
  };
  const tones = tallies.map((tally) => (proof && isAbout(tally) ? proof.tone : null));

  const blocks = tallies.flatMap(({ value, certain, possible }, column) => {
    const toneOf = (position: number): string | null => {
      if (flow === undefined) return cited.has(variables[position]) ? tones[column] : null;
      const placed = flow.placed[position];
      return placed === value || (value === null && !covered.has(placed)) ? flow.tone : null;
    };
    const stack: { -readonly [Field in keyof Block]: Block[Field] }[] = [];
    const put = (position: number, isCertain: boolean, tone: string | null): void => {
      const last = stack.at(-1);
      if (!oneBlockEach && last?.isCertain === isCertain && last.tone === tone)
        return void last.to++;
      const x = variables[position];
      const from = last?.to ?? 0;
      const isWatched = oneBlockEach && value !== null && marks.isWatched(x, value);
      const key = oneBlockEach ? `${column} ${position}` : `${column} run ${stack.length}`;
      const watch = isWatched ? (marks.hasFired(x) ? 'fired' : 'quiet') : null;
      stack.push({ key, column, position, from, to: from + 1, isCertain, tone, watch });
    };
    for (const position of certain) put(position, true, flow ? null : toneOf(position));
    const plain: number[] = [];
    for (const position of possible) {
      const tone = toneOf(position);
      if (tone === null) plain.push(position);
      else put(position, false, tone);
    }
    for (const position of plain) put(position, false, null);
    return stack;
  });

  const key = `solid: certain · pale: possible${flow ? ' · tinted: a flow' : ''}`;
  const text = proof ? PROOFS[proof.kind] : key;
  return { blocks, tones, caption: { text, tone: proof?.tone ?? null } };
}
