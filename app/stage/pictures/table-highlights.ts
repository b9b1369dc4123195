import { type Atom, type Pictures, rangesContain, type Var } from '../../../solver-worker/api.ts';
import type { Caption } from './labels.ts';
import type { PictureProps } from './picture-props.ts';

export type TableRow = Pictures['table']['rows'][number];

/** In place of a row's number. */
export const NON_ROW = -1;

export interface TableHighlights {
  readonly caption: Caption;
  /** The two witnesses. */
  readonly watchedRow: TableRow | undefined;
  readonly nonRow: TableRow | undefined;
  readonly rowTone: (row: TableRow) => string | null;
  readonly cellTone: (row: TableRow, position: number) => string | null;
}

const CAPTIONS = {
  'no-row': 'a value goes when its last row dies',
  'no-row-left': 'every row has lost a value',
  'only-rows': 'the live rows are all the assignments left',
  'completes-row': 'a value goes when it can only make rows',
};

function excludes({ relation, value, through = value }: Atom, other: number): boolean {
  if (relation === '!=') return value <= other && other <= through;
  return (relation !== '<=' && other < value) || (relation !== '>=' && other > value);
}

/** Turns the evidence of this step into the rows and cells that it speaks of. */
export function tableHighlights(props: PictureProps<Pictures['table']>): TableHighlights {
  const { picture, domains, marks } = props;
  const { variables } = picture;
  const asRow = (row: number, columns: readonly Var[], example: readonly number[]): TableRow => {
    const values = variables.map((x) => example[columns.indexOf(x)]);
    const lost = [...values.keys()].filter(
      (at) => !rangesContain(domains[variables[at]], values[at]),
    );
    return { row, values, lost, isLive: lost.length === 0 };
  };
  const [live, other] = [marks.find('live-row'), marks.find('non-row')];
  const witnesses = {
    watchedRow: live && asRow(live.row, live.columns, live.example),
    nonRow: other && asRow(NON_ROW, other.columns, other.example),
  };

  const proof = marks.findIn(CAPTIONS);
  if (proof === undefined) {
    const keys = [live && 'a row', other && 'a non-row'].filter(Boolean).join(' and ');
    const caption = keys
      ? { text: `watched: ${keys}`, tone: 'watched' }
      : { text: 'a row dies with any of its values', tone: null };
    return { ...witnesses, caption, rowTone: () => null, cellTone: () => null };
  }

  const { kind, tone, atoms } = proof;
  const isBlamed = ({ values }: TableRow, at: number): boolean =>
    atoms.some((atom) => atom.variable === variables[at] && excludes(atom, values[at]));
  // A row that the negation has just counted has lost only the value that went.
  const isCounted = ({ isLive, lost }: TableRow): boolean =>
    proof.kind === 'completes-row'
      ? lost.length > 0 && lost.every((at) => !proof.others.includes(variables[at]))
      : kind === 'only-rows' && isLive;
  return {
    ...witnesses,
    caption: { text: CAPTIONS[kind], tone },
    rowTone: (row) => (row.row !== NON_ROW && isCounted(row) ? tone : null),
    cellTone: (row, at) => (kind.startsWith('no-row') && isBlamed(row, at) ? tone : null),
  };
}
