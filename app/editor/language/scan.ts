/** Reads just enough of MiniZinc text, broken or not, for the editor's help. */
import { maskStrings, splitOutsideBrackets } from '../../../solver-worker/api.ts';

export interface Declaration {
  readonly name: string;
  readonly kind: 'variable' | 'parameter' | 'function' | 'enum' | 'member';
  /** As written, without its value or body. */
  readonly signature: string;
}

function split(code: string, separator: string): string[] {
  const pieces = splitOutsideBrackets(code, { start: 0, end: code.length }, separator);
  return pieces.map(({ start, end }) => code.slice(start, end));
}

const NAME = /^\s*([A-Za-z_]\w*|'[^']+')/;

function declaredBy(item: string): Declaration[] {
  const [head, value = ''] = split(item, '=');
  const signature = head.trim().replace(/\s+/g, ' ');
  const named = (text: string, kind: Declaration['kind'], shown = signature): Declaration[] => {
    const name = NAME.exec(text)?.[1];
    return name === undefined ? [] : [{ name, kind, signature: shown }];
  };
  const keyword = NAME.exec(signature)?.[1] ?? '';
  const rest = signature.slice(keyword.length);
  if (['constraint', 'solve', 'output', 'include'].includes(keyword)) return [];
  if (['predicate', 'test', 'annotation'].includes(keyword)) return named(rest, 'function');
  if (keyword === 'enum') {
    const members = /^\s*\{([^}]*)\}/.exec(value)?.[1].split(',') ?? [];
    return [...named(rest, 'enum'), ...members.flatMap((member) => named(member, 'member'))];
  }
  const [type, after = ''] = split(signature, ':');
  if (keyword === 'function') return named(after, 'function');
  return named(after, /\bvar\b/.test(type) ? 'variable' : 'parameter');
}

/** The names that the text declares at its top level. */
export function declarationsOf(text: string): Declaration[] {
  return split(maskStrings(text), ';').flatMap(declaredBy);
}

/** The innermost call that is still open at the end of `code`, and which argument it is at. */
export function openCallOf(code: string): { name: string; argument: number } | null {
  let depth = 0;
  let argument = 0;
  for (let i = code.length - 1; i >= 0 && code[i] !== ';'; i--) {
    if (')]}'.includes(code[i])) depth++;
    else if (code[i] === ',' && depth === 0) argument++;
    else if ('([{'.includes(code[i])) {
      if (depth > 0) {
        depth--;
        continue;
      }
      const name = /\w*$/.exec(code.slice(Math.max(0, i - 100), i).trimEnd())?.[0];
      if (code[i] === '(' && name) return { name, argument };
      argument = 0;
    }
  }
  return null;
}

export function parametersOf(signature: string): string[] {
  const list = /\((.*)\)/.exec(signature)?.[1] ?? '';
  return split(list, ',').map((parameter) => parameter.trim());
}

/** The parameters without their types, such as `(x, y)`. */
export function shortParameters(signature: string): string {
  const names = parametersOf(signature).map((parameter) => parameter.replace(/.*:\s*/, ''));
  return `(${names.join(', ')})`;
}
