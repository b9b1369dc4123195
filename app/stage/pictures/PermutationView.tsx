import type { ReactNode } from 'react';
import { type PermutationPicture, type Var } from '../../../solver-worker/api.ts';
import { GraphDrawing } from './GraphDrawing.tsx';
import type { Caption } from './labels.ts';
import type { PictureProps } from './picture-props.ts';
import { citedValues, type Member } from './members.ts';
import { valueGraph } from './value-graph.ts';

const CAPTIONS = {
  'too-few-partners': 'more variables than partners',
  'partners-taken': 'these can only pair with each other',
  'ground-true': 'each value is taken equally often',
  'same-values': 'each value is taken equally often',
  'nearly-same-values': 'one value short of a permutation',
  pairing: 'witness: a pairing of the two lists',
};

/** The two lists on either side of the values, and a matching through them. */
export default function PermutationView(props: PictureProps<PermutationPicture>): ReactNode {
  const { picture, domains, marks, duration } = props;
  const { first, second, matched } = picture;
  const variables = [...first, ...second];
  const found = marks.find('too-few-partners', 'partners-taken');
  const cut = found?.variables.length === 0 ? undefined : found;
  const alike = marks.find('ground-true', 'same-values', 'nearly-same-values');
  const proof = cut ?? (alike?.use === 'witness' ? undefined : alike);
  const witness = proof === undefined ? marks.find('pairing') : undefined;

  // A constant or a repeated variable has one entry for each place where it stands.
  const entries = witness?.scope.map((x, i): [Var, number] => [x, witness.taken[i]]) ?? [];
  const witnessed = (x: Var): number | null => {
    const at = entries.findIndex(([variable]) => variable === x);
    return at < 0 ? null : entries.splice(at, 1)[0][1];
  };
  const members = variables.map((variable, i): Member => {
    const value = witness === undefined ? matched[i] : witnessed(variable);
    const isCited = cut?.variables.includes(variable) ?? false;
    const tone = cut === undefined || isCited ? (proof?.tone ?? witness?.tone ?? 'accent') : null;
    return {
      variable,
      side: i < first.length ? 'left' : 'right',
      tone: isCited ? tone : null,
      picks: value === null || tone === null ? [] : [{ role: 'solid', value, tone }],
    };
  });

  const shown = proof ?? witness;
  const pairs = matched.filter((value) => value !== null).length / 2;
  const caption: Caption = shown
    ? { text: CAPTIONS[shown.kind], tone: shown.tone }
    : {
        text: `a largest matching: ${pairs} of ${Math.max(first.length, second.length)} pairs`,
        tone: null,
      };
  const graph = valueGraph(
    members,
    citedValues(cut && { variables: cut.confined, tone: cut.tone }, domains),
    props,
  );
  return <GraphDrawing title="Two lists and their values" {...{ graph, caption, duration }} />;
}
