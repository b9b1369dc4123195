import type { ReactNode } from 'react';
import type { ModelView } from '../../../solver-worker/api.ts';
import { Select } from '../../ui/Select.tsx';
import type { Prediction } from '../lesson-format.ts';
import { faultOfMove } from '../move-text.ts';
import { declaredNames, faultOfNumber, ListField, NameField } from './fields.tsx';

const TOPICS = [
  { value: 'variable', label: 'What a variable keeps' },
  { value: 'failures', label: 'Failures in the whole search' },
  { value: 'early-failures', label: 'Failures before a solution' },
  { value: 'solutions', label: 'The number of solutions' },
  { value: 'first', label: 'The first decision’s variable' },
  { value: 'truth', label: 'A reified global’s Boolean' },
  { value: 'checks', label: 'The number of checks' },
] as const;
type Topic = (typeof TOPICS)[number]['value'];

function topicOf(predict: Prediction): Topic {
  if ('among' in predict && predict.until && predict.count === 'failures') return 'early-failures';
  if ('count' in predict) return predict.count;
  return 'first' in predict ? 'first' : 'truth' in predict ? 'truth' : 'variable';
}

function reifiedNames({ globals }: ModelView): string[] {
  return globals.filter(({ knownB }) => knownB === null).map(({ name }) => name);
}

function onTopic(topic: Topic, before: Prediction, model: ModelView): Prediction {
  const after = 'after' in before ? before.after : [];
  const among = 'among' in before ? before.among : [];
  switch (topic) {
    case 'variable':
      return { after, variable: declaredNames(model).at(0) ?? '' };
    case 'truth':
      return { after, truth: reifiedNames(model).at(0) ?? '' };
    case 'checks':
      return { after, count: 'checks' };
    case 'first':
      return { first: 'decision' };
    case 'early-failures':
      return { count: 'failures', until: 'solution', among };
    default:
      return { count: topic, among };
  }
}

interface PredictionFormProps {
  readonly predict: Prediction;
  readonly model: ModelView;
  readonly onChange: (predict: Prediction) => void;
}

export function PredictionForm({ predict, model, onChange }: PredictionFormProps): ReactNode {
  const topic = topicOf(predict);
  const reified = reifiedNames(model);
  const topics = TOPICS.filter(
    ({ value }) => value === topic || reified.length > 0 || !['truth', 'checks'].includes(value),
  );
  return (
    <>
      <Select
        label="Ask for"
        options={topics}
        value={topic}
        onChange={(chosen) => onChange(onTopic(chosen, predict, model))}
      />
      {'variable' in predict && (
        <NameField
          label="Variable"
          names={declaredNames(model)}
          value={predict.variable}
          onChange={(variable) => onChange({ ...predict, variable })}
        />
      )}
      {'truth' in predict && (
        <NameField
          label="Global"
          names={reified}
          value={predict.truth}
          onChange={(truth) => onChange({ ...predict, truth })}
        />
      )}
      {'after' in predict && (
        <ListField
          label="After"
          placeholder="moves, as x = 1, y != 2"
          value={predict.after}
          faultOf={(move) => faultOfMove(move, true)}
          onChange={(after) => onChange({ ...predict, after: [...after] })}
        />
      )}
      {'among' in predict && (
        <ListField
          label="Decoys"
          placeholder="wrong answers, as 2, 8, 24"
          value={predict.among.map(String)}
          faultOf={(number) => faultOfNumber(number)}
          onChange={(among) => onChange({ ...predict, among: among.map(Number) })}
        />
      )}
    </>
  );
}
