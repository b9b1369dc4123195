import type { ReactNode } from 'react';
import { type NvaluePicture, type Var } from '../../../solver-worker/api.ts';
import { GraphDrawing } from './GraphDrawing.tsx';
import type { Caption } from './labels.ts';
import { drawGauge, GAUGE_HEIGHT } from './nvalue-gauge.ts';
import type { PictureProps } from './picture-props.ts';
import { citedValues, type Member, type Pick } from './members.ts';
import { valueGraph } from './value-graph.ts';

const PROOFS = {
  'values-apart': 'no two of these share a value',
  'values-exact': 'the number of values is settled',
  'too-many-values': 'no two of these share a value: too many',
  'no-value-to-spare': 'these use up the values allowed',
  'values-short': 'more variables than values',
  'values-spoken-for': 'these values are already counted',
};

/** The variable-value graph with its matching, above the number of values against its limit. */
export default function NvalueView(props: PictureProps<NvaluePicture>): ReactNode {
  const { picture, domains, marks, duration } = props;
  const found = marks.findIn(PROOFS);
  const proof = found?.variables.length === 0 ? undefined : found;
  const many = proof ? undefined : marks.find('values-example');
  const few = proof ? undefined : marks.find('values-pierced');
  const cited = proof ?? marks.find('few-loners');

  const picksOf = (x: Var): Pick[] => {
    const picks: Pick[] = [];
    if (many?.matched.includes(x))
      picks.push({ role: 'solid', value: many.taken[many.matched.indexOf(x)], tone: many.tone });
    if (few?.list.includes(x))
      picks.push({ role: 'dashed', value: few.points[few.list.indexOf(x)], tone: few.tone });
    return picks;
  };
  const showsMatching = (many ?? few) === undefined;
  const members = picture.variables.map((variable, i): Member => {
    const value = picture.matched[i];
    const tone = cited?.variables.includes(variable) ? cited.tone : null;
    const picks = picksOf(variable);
    if (showsMatching && value !== null && (proof === undefined || tone !== null)) {
      picks.push({ role: 'solid', value, tone: proof?.tone ?? 'accent' });
    }
    return { variable, side: 'left', tone, picks };
  });

  const graph = valueGraph(members, citedValues(cited, domains), {
    ...props,
    height: props.height - GAUGE_HEIGHT,
  });
  const keys = [many && 'solid: enough values', few && `${graph.secondLook}: too few`].filter(
    Boolean,
  );
  const caption: Caption = proof
    ? { text: PROOFS[proof.kind], tone: proof.tone }
    : { text: keys.join(' · ') || 'a largest matching', tone: showsMatching ? null : 'watched' };
  return (
    <GraphDrawing
      title={`Variable-value graph, ${picture.fewest} to ${picture.most} distinct values`}
      foot={{
        height: GAUGE_HEIGHT,
        draw: (pen) => drawGauge(pen, graph.width, graph.height, props),
      }}
      {...{ graph, caption, duration }}
    />
  );
}
