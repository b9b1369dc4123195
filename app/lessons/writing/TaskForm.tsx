import { Plus, X } from 'lucide-react';
import type { ReactNode } from 'react';
import { type ModelView, valuesOf } from '../../../solver-worker/api.ts';
import { Wording } from '../../narration/wording.ts';
import { Button, IconButton } from '../../ui/Button.tsx';
import { Menu, MenuItem } from '../../ui/Menu.tsx';
import { Select } from '../../ui/Select.tsx';
import { type Act, type Condition, MAX_MOVES } from '../lesson-format.ts';
import { declaredNames, ListField, NameField, NumberField } from './fields.tsx';

const MEANS = [
  { value: 'fixing', label: 'Fixing variables' },
  { value: 'removing', label: 'Removing values' },
  { value: 'any', label: 'Any move' },
] as const;

/** By the key that tells a condition from the others. */
const KINDS = [
  { value: 'fixed', label: 'These are fixed' },
  { value: 'open', label: 'These stay open' },
  { value: 'is', label: 'A variable takes a value' },
  { value: 'loses', label: 'A variable loses a value' },
  { value: 'fails', label: 'Propagation fails' },
  { value: 'failures', label: 'Search then finds a solution' },
  { value: 'verdict', label: 'A check gives a verdict' },
  { value: 'checks', label: 'So many checks run' },
] as const;
type Kind = (typeof KINDS)[number]['value'];

const VERDICTS = [
  { value: 'entailment', label: 'Entailed' },
  { value: 'disentailment', label: 'Disentailed' },
] as const;

function firstValueOf(name: string, model: ModelView): number | boolean {
  const variable = model.variables.find((candidate) => candidate.name === name);
  return variable?.kind === 'bool' ? true : (variable?.domain.at(0)?.[0] ?? 0);
}

function conditionOf(kind: Kind, model: ModelView): Condition {
  const variable = declaredNames(model).at(0) ?? '';
  const value = firstValueOf(variable, model);
  const conditions: Record<Kind, Condition> = {
    fixed: { fixed: [model.arrays.at(0)?.name ?? variable] },
    open: { open: [variable] },
    is: { variable, is: value },
    loses: { variable, loses: value },
    fails: { fails: true },
    failures: { failures: 0 },
    verdict: { verdict: 'entailment' },
    checks: { checks: 0 },
  };
  return conditions[kind];
}

interface FormProps<Value> {
  readonly value: Value;
  readonly model: ModelView;
  readonly onChange: (value: Value) => void;
}

function ValueFields(props: FormProps<Extract<Condition, { variable: string }>>): ReactNode {
  const { value: condition, model, onChange } = props;
  const value = Number('is' in condition ? condition.is : condition.loses);
  const change = (variable: string, to: number | boolean): void =>
    onChange('is' in condition ? { variable, is: to } : { variable, loses: to });
  const x = model.variables.findIndex(({ name }) => name === condition.variable);
  const variable = x < 0 ? null : model.variables[x];
  const say = new Wording(model);
  return (
    <>
      <NameField
        label="Variable"
        names={declaredNames(model)}
        value={condition.variable}
        onChange={(name) => change(name, firstValueOf(name, model))}
      />
      {variable?.kind === 'bool' || variable?.valueNames ? (
        <Select
          label="Value"
          options={[...new Set([...valuesOf(variable.domain), value])].map((option) => ({
            value: option,
            label: say.value(x, option),
          }))}
          value={value}
          onChange={(to) => change(condition.variable, variable.kind === 'bool' ? to === 1 : to)}
        />
      ) : (
        <NumberField
          label="Value"
          min={-Infinity}
          value={value}
          onChange={(to) => change(condition.variable, to)}
        />
      )}
    </>
  );
}

function ConditionFields({ value, model, onChange }: FormProps<Condition>): ReactNode {
  if ('fails' in value) return null;
  if ('variable' in value) return <ValueFields value={value} model={model} onChange={onChange} />;
  if ('checks' in value) {
    const change = (checks: number): void => onChange({ checks });
    return <NumberField label="Checks" value={value.checks} onChange={change} />;
  }
  if ('failures' in value) {
    const change = (failures: number): void => onChange({ failures });
    return (
      <NumberField
        label="After at most so many failures"
        value={value.failures}
        onChange={change}
      />
    );
  }
  if ('verdict' in value) {
    return (
      <Select
        label="Verdict"
        options={VERDICTS}
        value={value.verdict}
        onChange={(verdict) => onChange({ verdict })}
      />
    );
  }
  return (
    <ListField
      label="Names"
      placeholder="variables or arrays"
      value={'fixed' in value ? value.fixed : value.open}
      onChange={(names) =>
        onChange('fixed' in value ? { fixed: [...names] } : { open: [...names] })
      }
    />
  );
}

export function TaskForm({ value: act, model, onChange }: FormProps<Act>): ReactNode {
  const reifies = model.globals.some(({ knownB }) => knownB === null);
  const kinds = KINDS.filter(({ value }) => reifies || !['verdict', 'checks'].includes(value));
  const setGoal = (index: number, ...conditions: Condition[]): void =>
    onChange({
      ...act,
      goal: [...act.goal.slice(0, index), ...conditions, ...act.goal.slice(index + 1)],
    });
  return (
    <>
      {act.goal.map((condition, i) => (
        <div key={i} className="writer-condition" role="group" aria-label={`Goal ${i + 1}`}>
          <div className="writer-row">
            <strong>{KINDS.find(({ value }) => value in condition)?.label}</strong>
            <IconButton
              icon={X}
              size="small"
              label="Remove from the goal"
              onClick={() => setGoal(i)}
            />
          </div>
          <ConditionFields value={condition} model={model} onChange={(next) => setGoal(i, next)} />
        </div>
      ))}
      <Menu
        trigger={
          <Button size="small" variant="quiet" icon={Plus}>
            {act.goal.length === 0 ? 'Or choose a goal' : 'Add to the goal'}
          </Button>
        }
      >
        {kinds.map(({ value, label }) => (
          <MenuItem
            key={value}
            onSelect={() => setGoal(act.goal.length, conditionOf(value, model))}
          >
            {label}
          </MenuItem>
        ))}
      </Menu>
      <div className="writer-row">
        <Select
          label="By"
          options={MEANS}
          value={act.by ?? 'any'}
          onChange={(by) => onChange({ ...act, by: by === 'any' ? undefined : by })}
        />
        <NumberField
          label="Moves"
          min={1}
          max={MAX_MOVES}
          value={act.moves}
          onChange={(moves) => onChange({ ...act, moves })}
        />
      </div>
      <ListField
        label="Only on"
        placeholder="any integer variable"
        value={act.on ?? []}
        onChange={(on) => onChange({ ...act, on: on.length > 0 ? [...on] : undefined })}
      />
    </>
  );
}
