import { valuesOf } from '../../engine/ranges.ts';
import type { FlatModel } from '../../flatzinc/model.ts';
import type { Program } from '../compiler.ts';
import type { Declaration } from './model-names.ts';
import { readProbes, type Axis, type Probe } from './probes.ts';

/** A declaration, with what it takes to name its elements. */
export interface Report extends Declaration {
  /** The name in the model, which for a field is that of its record. */
  readonly root: string;
  /** For an array that the model indexes just as it is declared. */
  readonly axes?: readonly Axis[];
}

export const isIntroduced = (id: string): boolean => id.startsWith('X_INTRODUCED_');

export function reportsOf({ outline }: Program, model: FlatModel): Report[] {
  const probes = readProbes(model);
  if (probes.length === 0) return printed(model);
  const families = new Map<string, Probe[]>();
  for (const probe of probes.sort((a, b) => a.place - b.place)) {
    const key = `${probe.family} ${probe.role}`;
    if (!families.get(key)?.push(probe)) families.set(key, [probe]);
  }
  return [...families.values()].flatMap((family) => {
    const source = outline?.variables.at(family[0].place);
    const root = source?.name ?? family[0].family;
    const span = source?.span;
    const grid = gridOf(family);
    const merged = grid
      ? [merge(family, family[0].family, grid)]
      : family.map((p) => merge([p], p.name, []));
    return merged.map((report) => ({ ...report, root, span }));
  });
}

/** The outer dimensions, if the probes fill them in order and are all of one shape. */
function gridOf(probes: readonly Probe[]): string[][] | null {
  const [{ outerIndices, axes }] = probes;
  const grid = outerIndices.map((_, i) => [...new Set(probes.map((p) => p.outerIndices[i]))]);
  const shape = JSON.stringify(axes);
  const fits = (probe: Probe, position: number): boolean =>
    JSON.stringify(probe.axes) === shape &&
    `${probe.outerIndices}` === `${indicesAt(grid, position)}`;
  const size = grid.reduce((product, axis) => product * axis.length, 1);
  return probes.length === size && probes.every(fits) ? grid : null;
}

function merge(probes: readonly Probe[], name: string, outer: string[][]): Omit<Report, 'root'> {
  const [{ role, axes, valueNames }] = probes;
  const inner = axes.map(({ names }) => names);
  const wrap = (text: string): string =>
    ['occurs', 'deopt'].includes(role) ? `${role}(${text})` : text;
  const label = (probe: Probe, indices: readonly string[]): string =>
    role === 'member' ? `${indices[0]} in ${probe.name}` : wrap(indexed(probe.name, indices));
  return {
    name: wrap(name),
    dimensions: [...outer, ...inner],
    elements: probes.flatMap(({ elements }) => elements),
    labels: probes.flatMap((probe) =>
      probe.elements.map((_, i) => label(probe, indicesAt(inner, i))),
    ),
    axes: role === 'value' && outer.length === 0 ? axes : undefined,
    valueNames,
  };
}

/** Without probes, as in a .fzn file, the declarations are what a solution prints. */
function printed({ outputs }: FlatModel): Report[] {
  return outputs
    .filter(({ id }) => !isIntroduced(id))
    .map(({ id, dimensions: ranges, elements }) => {
      const dimensions = (ranges ?? []).map(([min, max]) =>
        valuesOf([[min, Math.min(max, min + elements.length)]]).map(String),
      );
      const labels = elements.map((_, i) => indexed(id, indicesAt(dimensions, i)));
      return { name: id, root: id, dimensions, elements, labels };
    });
}

function indexed(name: string, indices: readonly string[]): string {
  return indices.length > 0 ? `${name}[${indices.join(',')}]` : name;
}

export function indicesAt(dimensions: Declaration['dimensions'], position: number): string[] {
  const indices: string[] = [];
  for (const axis of [...dimensions].reverse()) {
    indices.unshift(axis[position % axis.length]);
    position = Math.floor(position / axis.length);
  }
  return indices;
}
