import type { SourceFile } from '../../run.ts';
import { findDeclarations, findEnumSets, type Shape } from '../source/declarations.ts';
import PREDICATES from './probes.mzn?raw';

/** A part of a declaration. All but `place` and `family` are MiniZinc expressions. */
interface Part {
  readonly place: number;
  readonly family: string;
  readonly value: string;
  readonly name: string;
  readonly indices: readonly string[];
}

/**
 * MiniZinc that makes the compiler report each declared variable. FlatZinc alone does not tell:
 * it drops unused variables, merges equal ones, and forgets index sets, enums and fields.
 */
export function probeModel(models: readonly SourceFile[]): string {
  const probes = findDeclarations(models).map(({ name, shape }, place) => {
    const whole = { place, family: name, value: name, name: quote(name), indices: [] };
    return `constraint ${probe(whole, shape)};`;
  });
  const enums = [...new Set(findEnumSets(models).values())].map(
    (name) => `constraint reify_probe_enum(${quote(name)}, ${name});`,
  );
  return [PREDICATES, ...probes, ...enums].join('\n');
}

function probe(part: Part, shape: Shape): string {
  const { place, family, value, name, indices } = part;
  const report = (role: string, sets: readonly string[], elements: string): string => {
    const names = [name, quote(family), quote(role), ...indices.map((index) => `show(${index})`)];
    const axes = sets.map((set) => `reify_axis(${set})`);
    const predicate = role === 'deopt' ? 'reify_probe_deopt' : 'reify_probe';
    return `${predicate}(${place}, [${names.join()}], [${axes.join()}], ${elements})`;
  };
  if (shape.kind === 'record') {
    const fields = shape.fields.map((field) => {
      const suffix = `.${field.name}`;
      const names = { family: family + suffix, name: `${name} ++ ${quote(suffix)}` };
      return probe({ ...part, ...names, value: `(${value})${suffix}` }, field.shape);
    });
    return fields.join(' /\\ ');
  }
  if (shape.kind === 'set') {
    return report('member', [`ub(${value})`], `[reify_e in ${value} | reify_e in ub(${value})]`);
  }

  const sets = shape.kind === 'array' ? indexSets(value, shape.dimensions) : [];
  const element = shape.kind === 'array' ? shape.element : shape;
  const list = shape.kind === 'array' ? `array1d(${value})` : `[${value}]`;
  if (element.kind === 'scalar') return report('value', sets, list);
  if (element.kind === 'optional') {
    const occurs = report('occurs', sets, `[occurs(reify_e) | reify_e in ${list}]`);
    return `${occurs} /\\ ${report('deopt', sets, list)}`;
  }

  const loop = sets.map((_, i) => `reify_i${indices.length + i}`);
  const inner = {
    ...part,
    value: `${value}[${loop.join()}]`,
    name: `${name} ++ "[${loop.map((index) => `\\(${index})`).join()}]"`,
    indices: [...indices, ...loop],
  };
  return `forall(${sets.map((set, i) => `${loop[i]} in ${set}`).join()})(${probe(inner, element)})`;
}

function indexSets(array: string, dimensions: number): string[] {
  if (dimensions === 1) return [`index_set(${array})`];
  return Array.from(
    { length: dimensions },
    (_, i) => `index_set_${i + 1}of${dimensions}(${array})`,
  );
}

function quote(name: string): string {
  return JSON.stringify(name.replace(/'/g, ''));
}
