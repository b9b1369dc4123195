/** Moves and variables as a lesson writes them. What does not fit the model throws a sentence. */
import type { ModelView, Move, Relation, Var } from '../../solver-worker/api.ts';

const MOVE = /^(.{1,500}?)\s{0,9}(==?|!=|<=|>=)\s{0,9}([^\s<>!=']+|'[^']+')$/;
const BOOLEANS = ['false', 'true'];

export function variableNamed({ variables, aliases }: ModelView, name: string): Var {
  const x = variables.findIndex((variable) => variable.name === name);
  if (x >= 0) return x;
  const sameAs = aliases.find((alias) => alias.name === name)?.sameAs;
  if (sameAs === null) throw new Error(`The compiler has fixed ${name}, so it takes no part.`);
  if (sameAs === undefined) throw new Error(`The model has no variable called ${name}.`);
  return sameAs;
}

/** The variable of that name, or the elements of that array. */
export function variablesNamed(model: ModelView, name: string): readonly Var[] {
  const array = model.arrays.find((candidate) => candidate.name === name);
  return array?.elements ?? [variableNamed(model, name)];
}

function numberOf(word: string): number | null {
  if (BOOLEANS.includes(word)) return BOOLEANS.indexOf(word);
  return /^-?\d{1,15}$/.test(word) ? Number(word) : null;
}

/** What is wrong with a move in any model, as a sentence; null if nothing is. */
export function faultOfMove(text: string, allowsNames: boolean): string | null {
  const word = MOVE.exec(text.trim())?.[3];
  if (word === undefined) return `“${text}” is not a move such as x = 3, x != 3, x <= 3 or x >= 3.`;
  if (allowsNames || numberOf(word) !== null) return null;
  return `In “${text}” the value must be true, false or a whole number. An enum counts from 1.`;
}

/** Reads `x[2] != 3`. A value may be an enum's name only when the model is given. */
export function parseMove(text: string, model: ModelView | null = null): Move {
  const fault = faultOfMove(text, model !== null);
  if (fault !== null) throw new Error(fault);
  const [, variable, sign, word] = MOVE.exec(text.trim()) ?? [];
  const names = model?.variables[variableNamed(model, variable)].valueNames;
  const value = names?.includes(word) ? names.indexOf(word) + 1 : numberOf(word);
  if (value === null) throw new Error(`${word} is not a value of ${variable}.`);
  return { variable, relation: sign.replace('==', '=') as Relation, value };
}

/** The text that `parseMove` reads without the model. */
export function writeMove({ variable, relation, value }: Move, model: ModelView): string {
  const isBoolean = model.variables.some(({ name, kind }) => name === variable && kind === 'bool');
  return `${variable} ${relation} ${(isBoolean && BOOLEANS[value]) || value}`;
}
