import type { ReactNode } from 'react';
import type { Pictures, Var } from '../../../solver-worker/api.ts';
import { GraphDrawing } from './GraphDrawing.tsx';
import { type Caption, typical } from './labels.ts';
import { citedValues, type Member, type Pick } from './members.ts';
import type { PictureProps } from './picture-props.ts';
import { valueGraph } from './value-graph.ts';

const PROOFS = {
  'hall-set': 'Hall set: these values are used up',
  'too-few-values': 'Crowded: more variables than values',
  'value-taken': 'this value is taken',
  'only-exempt-shared': 'only values that may repeat have two edges',
  'must-equal': 'these two keep only what both have',
  'all-the-same': 'every edge leads to one value',
  'no-common-value': 'no value has an edge to every variable',
  'not-offered': 'a value stays only if the list has it',
  'no-candidate': 'no value has edges to both sides',
  'last-candidate': 'only these two can still be equal',
  'must-avoid': 'this value may not be on both sides',
  'every-value-held': 'each wanted value is surely in the list',
};

/** The variable-value graph, with one way to hold and one way to break, or with a proof. */
export default function EqualitiesView(props: PictureProps<Pictures['equalities']>): ReactNode {
  const { picture, domains, say, marks, duration } = props;
  const { variables, wanted, exempt } = picture;
  const proof = marks.findIn(PROOFS);
  const example = marks.find('except-example');
  const common = marks.find('common-value');
  const differing = marks.find('can-differ');
  const missing = marks.find('can-be-missing');
  // A shared value makes member hold, and breaks all_different_except.
  const shared = marks.find('shared-value');
  const holding = example ?? common ?? (wanted === null ? undefined : shared);
  const breaking = differing ?? missing ?? (wanted === null ? shared : undefined);

  function picksOf(x: Var, position: number): Pick[] {
    const sharing = shared?.pair.includes(x) ? shared.value : undefined;
    const solid = wanted === null ? (example?.example[position] ?? common?.value) : sharing;
    const dashed =
      wanted === null
        ? (differing?.example[differing.pair.indexOf(x)] ?? sharing)
        : position === variables.length
          ? missing?.value
          : undefined;
    const picks: Pick[] = [];
    if (solid !== undefined) picks.push({ role: 'solid', value: solid, tone: 'watched' });
    if (dashed !== undefined) picks.push({ role: 'dashed', value: dashed, tone: 'watched' });
    return picks;
  }

  const members = (wanted === null ? variables : [...variables, wanted]).map(
    (variable, position): Member => ({
      variable,
      side: position < variables.length ? 'left' : 'right',
      tone: proof?.variables.includes(variable) ? proof.tone : null,
      picks: picksOf(variable, position),
    }),
  );
  const graph = valueGraph(members, citedValues(proof, domains), props);

  const hasExempt = exempt.length > 0 && variables.length > 0;
  const keys = [
    hasExempt && `${say.ranges(typical(variables, say), exempt)} may repeat`,
    holding && 'solid: it can hold',
    breaking && `${graph.secondLook}: it can break`,
  ];
  const legend = keys.filter(Boolean).join(' · ');
  const caption: Caption = proof
    ? { text: PROOFS[proof.kind], tone: proof.tone }
    : { text: legend, tone: (holding ?? breaking) ? 'watched' : null };
  return <GraphDrawing title="Variable-value graph" {...{ graph, caption, duration }} />;
}
