const MAX_NAME_LENGTH = 200;

export const FILE_EXTENSIONS = ['.mzn', '.dzn', '.json', '.fzn', '.mzc'] as const;

export function endsWithAny(name: string, extensions: readonly string[]): boolean {
  return extensions.some((extension) => name.toLowerCase().endsWith(extension));
}

export function isDataFile(name: string): boolean {
  return endsWithAny(name, ['.dzn', '.json']);
}

/** What is wrong with a file's name, as a sentence; null if nothing is. */
export function faultOfName(name: string): string | null {
  if (!endsWithAny(name, FILE_EXTENSIONS))
    return 'The name must end in .mzn, .dzn, .json, .fzn or .mzc.';
  if (name.length > MAX_NAME_LENGTH) return `The name is over ${MAX_NAME_LENGTH} characters long.`;
  if (/[\p{Cc}\p{Cs}\\]/u.test(name))
    return 'The name cannot hold a backslash or a control character.';
  if (name.split('/').some((part) => ['', '.', '..'].includes(part))) {
    return 'The name cannot lead out of the model’s folder.';
  }
  return null;
}

/** `name` if it is free, or else the first free one of `data-2.dzn`, `data-3.dzn` and so on. */
export function freeName(name: string, taken: readonly string[]): string {
  let candidate = name;
  for (let n = 2; taken.includes(candidate); n++)
    candidate = name.replace(/(?=(?:\.mzc)?\.\w+$)/, `-${n}`);
  return candidate;
}

export const WORKBENCH_EXTENSION = '.ts';

export const LESSON_EXTENSIONS = ['.yaml', '.yml'] as const;
