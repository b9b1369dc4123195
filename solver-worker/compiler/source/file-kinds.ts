export type FileKind = 'mzn' | 'dzn' | 'json' | 'fzn';

export function kindOf(name: string): FileKind | null {
  const kinds = ['mzn', 'dzn', 'json', 'fzn'] as const;
  return kinds.find((kind) => name.toLowerCase().endsWith(`.${kind}`)) ?? null;
}

export function isChecker(name: string): boolean {
  return /\.mzc(\.mzn)?$/i.test(name);
}

export function normalizePath(path: string): string {
  const kept: string[] = [];
  for (const part of path.split('/')) {
    if (part === '..') kept.pop();
    else if (part !== '.' && part !== '') kept.push(part);
  }
  return kept.join('/');
}
