import {
  type Evidence,
  type Families,
  intersectRanges,
  type Range,
  rangesSize,
  subtractRanges,
  type Var,
} from '../../../solver-worker/api.ts';
import { listOf, type Phrases, type Wording } from '../wording.ts';

type Kind = keyof Families['regular'];

/** What some atoms leave of a declared domain. */
export function valuesUnder(atoms: Evidence['atoms'], x: Var, say: Wording): readonly Range[] {
  let values = say.model.variables[x].domain;
  for (const { variable, relation, value, through = value } of atoms) {
    if (variable !== x) continue;
    const span: Range = [
      relation === '<=' ? -Infinity : value,
      relation === '>=' ? Infinity : through,
    ];
    values = (relation === '!=' ? subtractRanges : intersectRanges)(values, [span]);
  }
  return values;
}

/** ", given x[1] = 2 and x[2] ≠ 3" */
function given({ atoms, word }: Evidence<Kind>, say: Wording): string {
  const cited = [...new Set(word)].flatMap((x) => {
    const own = atoms.filter(({ variable }) => variable === x);
    if (own.length === 0) return [];
    const left = valuesUnder(own, x, say);
    if (rangesSize(left) === 1) return `${say.operand(x)} = ${say.domain(x, left)}`;
    return own.length === 1
      ? say.restriction(own[0])
      : `${say.operand(x)} in ${say.domain(x, left)}`;
  });
  return cited.length > 0 ? `, given ${listOf(cited)}` : '';
}

function fate({ isOrder }: Evidence<Kind>, isAccepted: boolean): string {
  if (isOrder) return isAccepted ? 'keeps the order' : 'breaks the order';
  return isAccepted ? 'is accepted' : 'is rejected';
}

const every =
  (words: string, isAccepted: boolean) =>
  (evidence: Evidence<Kind>, say: Wording): string =>
    `every ${words} ${fate(evidence, isAccepted)}${given(evidence, say)}`;

const some =
  (isAccepted: boolean) =>
  (evidence: Evidence<'accepted-word' | 'rejected-word'>, say: Wording): string => {
    const { word, example } = evidence;
    if (example.length === 0) return `any word ${fate(evidence, isAccepted)}`;
    const symbols = example.slice(0, 8).map((value, i) => say.value(word[i], value));
    const spelt = symbols.join(', ') + (example.length > 8 ? ', …' : '');
    const verb = example.length < word.length ? 'begin' : 'be';
    return `the word can ${verb} ${spelt}, which ${fate(evidence, isAccepted)}`;
  };

export const phrases: Phrases<Kind> = {
  'no-word': every('such word', false),
  'no-rejected-word': every('such word', true),
  'all-words-rejected': every('word', false),
  'all-words-accepted': every('word', true),
  'accepted-word': some(true),
  'rejected-word': some(false),
};
