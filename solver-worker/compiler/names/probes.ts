import type { Shape, SourceDeclaration } from '../source/declarations.ts';
import PREDICATES from './probes.mzn?raw';

/** What a probe's variables are to the declaration: its values, or part of an option or a set. */
export type ProbeRole = 'value' | 'occurs' | 'deopt' | 'member';

/**
 * MiniZinc that makes the compiler report each declared variable. FlatZinc alone does not tell:
 * it drops unused variables, merges equal ones, and forgets index sets, enums and fields.
 */
export function probeModel(declarations: readonly SourceDeclaration[]): string {
  const probes = declarations.map(
    ({ name, shape }, place) => `constraint ${probe(place, name, quote(name), shape, 0)};`,
  );
  return [PREDICATES, ...probes].join('\n');
}

/** `value` and `name` are MiniZinc expressions; `depth` keeps nested loop variables apart. */
function probe(place: number, value: string, name: string, shape: Shape, depth: number): string {
  const report = (role: ProbeRole, sets: readonly string[], elements: string): string => {
    const axes = sets.map((set) => `reify_names(${set})`).join(', ');
    return `reify_probe(${place}, ${name}, "${role}", [${axes}], ${elements})`;
  };
  if (shape.kind === 'record') {
    return shape.fields
      .map((field) => {
        const fieldName = `${name} ++ ${quote(`.${field.name}`)}`;
        return probe(place, `(${value}).${field.name}`, fieldName, field.shape, depth);
      })
      .join(' /\\ ');
  }
  if (shape.kind === 'set') {
    return report('member', [`ub(${value})`], `[reify_e in ${value} | reify_e in ub(${value})]`);
  }

  const sets = shape.kind === 'array' ? indexSets(value, shape.dimensions) : [];
  const element = shape.kind === 'array' ? shape.element : shape;
  const list = shape.kind === 'array' ? `array1d(${value})` : `[${value}]`;
  if (element.kind === 'scalar') return report('value', sets, list);
  if (element.kind === 'optional') {
    return (['occurs', 'deopt'] as const)
      .map((role) => report(role, sets, `[${role}(reify_e) | reify_e in ${list}]`))
      .join(' /\\ ');
  }

  const indices = sets.map((_, i) => `reify_i${depth}_${i}`);
  const generators = sets.map((set, i) => `${indices[i]} in ${set}`).join(', ');
  const elementName = `${name} ++ "[${indices.map((index) => `\\(${index})`).join(',')}]"`;
  const body = probe(place, `${value}[${indices.join(', ')}]`, elementName, element, depth + 1);
  return `forall(${generators})(${body})`;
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
