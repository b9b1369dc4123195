import type { Pictures } from '../../../solver-worker/api.ts';
import type { Caption } from './labels.ts';
import type { PictureProps } from './picture-props.ts';

export interface LexHighlights {
  readonly caption: Caption;
  /** The position to keep in view. */
  readonly focus: number;
  /** A line for each check that has a witness. */
  readonly witnesses: readonly string[];
  /** What this step's pruning requires between the rows at `focus`. */
  readonly demand: Pictures['lex']['comparison'] | null;
  readonly toneAt: (position: number) => string | null;
}

const CAPTIONS = {
  lex: 'the first position that need not tie must be in order',
  'lex-decided': 'the order is settled by this position at the latest',
  'lex-tie-at-best': 'no position can go the other way',
};
const GOALS = {
  '<': 'come before',
  '<=': 'come before or equal',
  '>': 'come after',
  '>=': 'come after or equal',
};

/** Turns the evidence of this step into the positions that it speaks of. */
export function lexHighlights({
  picture,
  marks,
  say,
}: PictureProps<Pictures['lex']>): LexHighlights {
  const witnesses = marks.evidence.flatMap((evidence) => {
    if (evidence.kind === 'lex-can-tie') return 'can tie throughout';
    if (evidence.kind !== 'lex-can-decide') return [];
    const { position, lower, upper, low, high } = evidence;
    const [least, greatest] = [say.value(lower, low), say.value(upper, high)];
    return picture.x[position] === lower
      ? `can come before: ${least} < ${greatest} at position ${position + 1}`
      : `can come after: ${greatest} > ${least} at position ${position + 1}`;
  });

  const proof = marks.findIn(CAPTIONS);
  if (proof === undefined) {
    const text = `does the top row ${GOALS[picture.comparison]} the bottom one?`;
    return {
      caption: { text, tone: null },
      focus: picture.deciding,
      witnesses,
      demand: null,
      toneAt: () => null,
    };
  }
  const { kind, tone } = proof;
  const position = proof.kind === 'lex-tie-at-best' ? null : proof.position;
  const demand =
    proof.kind === 'lex'
      ? (`${picture.x[proof.position] === proof.pair[0] ? '<' : '>'}${proof.strict ? '' : '='}` as const)
      : null;
  return {
    demand,
    caption: { text: CAPTIONS[kind], tone },
    focus: position ?? picture.deciding,
    witnesses,
    toneAt: (at) => (at === position || position === null ? tone : null),
  };
}
