import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { basename } from 'node:path';

const FOLDER = 'tests/bench/models';

export interface Model {
  group: string;
  name: string;
  text: string;
}

/**
 * Each choice is a file, or the start of a built-in model's name or group. None means all.
 * @param parameters Each `name=value`, or `model:name=value` for one model alone.
 */
export function chooseModels(choices: string[], parameters: string[]): Model[] {
  const read = (group: string, path: string): Model => {
    const name = basename(path, '.mzn');
    const own = parameters.map((assignment) => assignment.replace(`${name}:`, ''));
    return { group, name, text: own.reduce(setParameter, readFileSync(path, 'utf8')) };
  };
  const builtIn = readdirSync(FOLDER).flatMap((group) =>
    readdirSync(`${FOLDER}/${group}`).map((file) => read(group, `${FOLDER}/${group}/${file}`)),
  );
  if (choices.length === 0) return builtIn;
  return choices.flatMap((choice) => {
    if (choice.endsWith('.mzn') && existsSync(choice)) return [read('other', choice)];
    const members = builtIn.filter(({ group }) => group === choice);
    const chosen =
      members.length > 0 ? members : builtIn.filter(({ name }) => name.startsWith(choice));
    if (chosen.length === 0) throw new Error(`There is no model or group called ${choice}.`);
    return chosen;
  });
}

function setParameter(text: string, assignment: string) {
  const [name, value] = assignment.split('=');
  return text.replace(new RegExp(`^int: ${name} = [^;]*;`, 'm'), `int: ${name} = ${value};`);
}

/** A model asks for all its solutions in a comment. */
export function wantsAll(text: string) {
  return text.includes('% Solve with -a.');
}
