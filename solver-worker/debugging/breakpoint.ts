/** Where playing and running stop. Names and lines, unlike indices, survive an edit and a link. */
export type Breakpoint =
  | { readonly kind: 'line'; readonly file: string; readonly line: number }
  | { readonly kind: 'variable'; readonly variable: string }
  | { readonly kind: 'value'; readonly variable: string; readonly value: number }
  | { readonly kind: 'verdict' | 'watch' | 'failure' | 'solution' };
