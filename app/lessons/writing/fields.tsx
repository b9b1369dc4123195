/** The fields of a page's form. What is typed reaches the draft only while it makes sense. */
import { type ReactNode, useId, useState } from 'react';
import { maskStrings, type ModelView, splitOutsideBrackets } from '../../../solver-worker/api.ts';
import { Select } from '../../ui/Select.tsx';

interface TypedFieldProps<Value> {
  readonly label: string;
  readonly hideLabel?: boolean;
  readonly placeholder?: string;
  readonly value: Value;
  readonly onChange: (value: Value) => void;
}

interface ParsedFieldProps extends TypedFieldProps<string> {
  readonly isShort?: boolean;
  readonly faultOf: (text: string) => string | null;
}

function ParsedField(props: ParsedFieldProps): ReactNode {
  const { label, hideLabel, placeholder, value, isShort, faultOf, onChange } = props;
  const id = useId();
  const [typed, setTyped] = useState<{ text: string; over: string | null } | null>(null);
  // Faulty text stays until it is mended, or the value is changed in another way.
  const text = typed !== null && (typed.over ?? value) === value ? typed.text : value;
  const fault = text === value ? null : faultOf(text);
  return (
    <>
      <label className="labelled" data-short={isShort}>
        <span className={hideLabel ? 'visually-hidden' : 'muted'}>{label}</span>
        <input
          className="field writer-code"
          spellCheck={false}
          placeholder={placeholder}
          aria-invalid={fault !== null}
          aria-describedby={fault === null ? undefined : id}
          value={text}
          onChange={({ target }) => {
            const isSound = faultOf(target.value) === null;
            setTyped({ text: target.value, over: isSound ? null : value });
            if (isSound) onChange(target.value);
          }}
          onBlur={() => fault === null && setTyped(null)}
        />
      </label>
      {fault !== null && (
        <small id={id} className="writer-fault">
          {fault}
        </small>
      )}
    </>
  );
}

/** At the commas outside brackets, since `x[1,2]` is one name. */
function itemsOf(text: string): string[] {
  return splitOutsideBrackets(maskStrings(text), { start: 0, end: text.length }, ',')
    .map(({ start, end }) => text.slice(start, end).trim())
    .filter(Boolean);
}

interface ListFieldProps extends TypedFieldProps<readonly string[]> {
  readonly faultOf?: (item: string) => string | null;
  readonly onChange: (items: readonly string[]) => void;
}

export function ListField({ value, faultOf, onChange, ...rest }: ListFieldProps): ReactNode {
  return (
    <ParsedField
      {...rest}
      value={value.join(', ')}
      faultOf={(text) => (faultOf && itemsOf(text).map(faultOf).find(Boolean)) ?? null}
      onChange={(text) => onChange(itemsOf(text))}
    />
  );
}

export function faultOfNumber(
  text: string,
  min: number = 0,
  max: number = Infinity,
): string | null {
  const isFit = /^-?\d{1,15}$/.test(text.trim()) && min <= Number(text) && Number(text) <= max;
  const range =
    max < Infinity ? ` from ${min} to ${max}` : min > -Infinity ? `, at least ${min}` : '';
  return isFit ? null : `Give a whole number${range}.`;
}

interface NumberFieldProps extends TypedFieldProps<number> {
  readonly min?: number;
  readonly max?: number;
}

export function NumberField({ value, min, max, onChange, ...rest }: NumberFieldProps): ReactNode {
  return (
    <ParsedField
      {...rest}
      isShort
      value={String(value)}
      faultOf={(text) => faultOfNumber(text, min, max)}
      onChange={(text) => onChange(Number(text))}
    />
  );
}

export function declaredNames({ variables }: ModelView): string[] {
  return variables.filter(({ origin }) => origin === 'declared').map(({ name }) => name);
}

interface NameFieldProps extends TypedFieldProps<string> {
  readonly names: readonly string[];
}

/** A name that the model has lost stays on offer, and the page's check says so. */
export function NameField({ names, ...rest }: NameFieldProps): ReactNode {
  const options = [...new Set([...names, rest.value])].map((name) => ({
    value: name,
    label: name,
  }));
  return <Select {...rest} options={options} />;
}
