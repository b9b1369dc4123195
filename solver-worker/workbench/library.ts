import type { SourceFile } from '../run.ts';
import { LIBRARY_FILE, type Signature } from './protocol.ts';

function declared(type: Reify.ParameterType, indices: string = 'int'): string {
  const element = type.replaceAll('[]', '');
  const spelt = element === 'var' ? 'var int' : element === 'set' ? 'set of int' : element;
  return element === type ? spelt : `array [${indices}] of ${spelt}`;
}

function written(type: Reify.ParameterType): string {
  return declared(type, isMatrix(type) ? 'int, int' : 'int');
}

function isMatrix(type: Reify.ParameterType): boolean {
  return type.endsWith('[][]');
}

/** FlatZinc has no matrices, so a constraint that takes one goes by another name there. */
export function predicateOf({ name, parameters }: Signature): string {
  return parameters.some(({ type }) => isMatrix(type)) ? `fzn_workbench_${name}` : name;
}

/** Declared without a body, a constraint and its reified forms reach the engine as they are. */
export function libraryOf(signatures: readonly Signature[]): SourceFile {
  return { name: LIBRARY_FILE, text: signatures.flatMap(declarationsOf).join('\n') };
}

/** In its place, a library in which each constraint that names a built-in is that. Null if none does. */
export function builtInLibraryOf(signatures: readonly Signature[]): SourceFile | null {
  if (signatures.every(({ builtIn }) => builtIn === undefined)) return null;
  const items = signatures.flatMap((signature) => {
    if (signature.builtIn === undefined) return declarationsOf(signature);
    const list = signature.parameters.map(({ type, name }) => `${written(type)}: '${name}'`);
    return `predicate '${signature.name}'(${list.join(', ')}) =\n  ${signature.builtIn};`;
  });
  return { name: LIBRARY_FILE, text: ['include "globals.mzn";', ...items].join('\n') };
}

function declarationsOf(signature: Signature): string[] {
  const predicate = predicateOf(signature);
  const parameters = signature.parameters.map(({ type }, i) => ({ type, name: `a${i + 1}` }));
  const matrices = parameters.filter(({ type }) => isMatrix(type));
  const list = [
    ...parameters.map(({ type, name }) => `${declared(type)}: ${name}`),
    ...matrices.map(({ name }) => `int: ${name}_rows, int: ${name}_columns`),
  ].join(', ');
  const flat = [
    `predicate '${predicate}'(${list});`,
    `predicate ${predicate}_reif(${list}, var bool: b);`,
    `predicate ${predicate}_imp(${list}, var bool: b);`,
  ];
  if (matrices.length === 0) return flat;
  const own = parameters.map(({ type, name }) => `${written(type)}: ${name}`);
  const passed = [
    ...parameters.map(({ type, name }) => (isMatrix(type) ? `array1d(${name})` : name)),
    ...matrices.map(({ name }) => `card(index_set_1of2(${name})), card(index_set_2of2(${name}))`),
  ];
  const wrapper = `predicate '${signature.name}'(${own.join(', ')}) = ${predicate}(${passed.join(', ')});`;
  return [...flat, wrapper];
}

export function callOf({ name, parameters }: Signature): string {
  return `${name}(${parameters.map((parameter) => parameter.name).join(', ')})`;
}
