import type { ReactNode } from 'react';
import { type AllDifferentPicture, type Var } from '../../../solver-worker/api.ts';
import { GraphDrawing } from './GraphDrawing.tsx';
import type { Caption } from './labels.ts';
import type { PictureProps } from './picture-props.ts';
import { citedValues, type Member, type Pick } from './members.ts';
import { valueGraph } from './value-graph.ts';

const PROOFS = {
  'hall-set': 'Hall set: these values are used up',
  'hall-interval': 'Hall interval: these values are used up',
  'value-taken': 'this value is taken',
  'too-few-values': 'Crowded: more variables than values',
  'crowded-interval': 'more variables than values',
  'repeated-variable': 'one variable occurs twice',
  'disjoint-domains': 'no value has two edges',
};

/** The variable-value graph with its matching, its shared value, or its Hall set. */
export default function AllDifferentView(props: PictureProps<AllDifferentPicture>): ReactNode {
  const { picture, state, domains, marks, duration } = props;
  const proof = marks.findIn(PROOFS);
  const witness = marks.find('matching');
  const shared = marks.find('shared-value');
  // Before the first check, or once B is false, the engine holds no matching to show.
  const posted = state.branch === 'posted-constraint' && proof === undefined;

  function picksOf(x: Var, position: number): Pick[] {
    const picks: Pick[] = [];
    const value = witness?.matched[position] ?? (posted ? picture.matched[position] : null);
    if (value !== null) picks.push({ role: 'solid', value, tone: witness?.tone ?? 'accent' });
    if (shared?.pair.includes(x)) {
      picks.push({ role: 'dashed', value: shared.value, tone: shared.tone });
    }
    return picks;
  }

  const members = picture.variables.map((variable, position): Member => {
    const tone = proof?.variables.includes(variable) ? proof.tone : null;
    return { variable, side: 'left', tone, picks: picksOf(variable, position) };
  });

  const graph = valueGraph(members, citedValues(proof, domains), props);
  const keys = [
    (witness ?? posted) && 'solid: a matching',
    shared && `${graph.secondLook}: a shared value`,
  ];
  const legend = keys.filter(Boolean).join(' · ');
  const caption: Caption = proof
    ? { text: PROOFS[proof.kind], tone: proof.tone }
    : legend === '' && graph.dense
      ? { text: 'each row is a domain', tone: null }
      : { text: legend, tone: posted ? null : 'watched' };
  return <GraphDrawing title="Variable-value graph" {...{ graph, caption, duration }} />;
}
