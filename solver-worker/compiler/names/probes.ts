import {
  type Expression,
  type FlatConstraint,
  type FlatModel,
  isList,
  isReference,
  type Scalar,
} from '../../flatzinc/model.ts';
import type { SourceFile } from '../../run.ts';
import { findDeclarations, findEnumSets, type Shape } from '../source/declarations.ts';
import PREDICATES from './probes.mzn?raw';

/** What the compiler reported about one array of variables, or a single one. */
export interface Probe {
  /** An index into what `findDeclarations` gives. */
  readonly place: number;
  /** Such as `box[2].x`. */
  readonly name: string;
  /** The name without its indices, `box.x`, and those indices. */
  readonly family: string;
  readonly outerIndices: readonly string[];
  /** `value`, or else part of an option (`occurs`, `deopt`) or of a set (`member`). */
  readonly role: string;
  readonly axes: readonly Axis[];
  readonly valueNames: readonly string[] | undefined;
  readonly elements: readonly Scalar[];
}

export interface Axis {
  readonly first: number;
  readonly names: readonly string[];
}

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

const isEnumProbe = ({ name }: FlatConstraint): boolean => name.endsWith('_enum');

/** The names of the values of each enum, from value 1. */
export function readEnums({ declarations = [] }: FlatModel): Map<string, string[]> {
  const calls = declarations.filter(isEnumProbe);
  return new Map(calls.map(({ args: [name, values] }) => [String(name), tidy(values).split('\t')]));
}

export function readProbes({ declarations = [] }: FlatModel): Probe[] {
  return declarations.filter((call) => !isEnumProbe(call)).map(readProbe);
}

function readProbe({ args: [place, names, axes, values, elements] }: FlatConstraint): Probe {
  const strings = (list: Expression): string[] => (isList(list) ? list.map(tidy) : []);
  const [name = '', family = '', role = '', ...outerIndices] = strings(names);
  return {
    place: Number(place),
    name,
    family,
    role,
    outerIndices,
    axes: strings(axes).map((axis) => {
      const [first, ...shown] = axis.split('\t');
      return { first: Number(first), names: shown };
    }),
    valueNames: values ? tidy(values).split('\t') : undefined,
    elements: isList(elements) ? elements.filter(isScalar) : [],
  };
}

/** The compiler shows a value of an anonymous enum as `to_enum(Men,2)`. */
function tidy(shown: Expression): string {
  return String(shown).replace(/to_enum\((\w+),(\d+)\)/g, '$1($2)');
}

function isScalar(expression: Expression): expression is Scalar {
  return isReference(expression) || ['number', 'boolean'].includes(typeof expression);
}
