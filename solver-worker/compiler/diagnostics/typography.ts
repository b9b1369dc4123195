import type { SourceFile } from '../../run.ts';
import type { CompileDiagnostic } from '../compiler.ts';
import { maskStrings } from '../source/mask.ts';
import { blankOut } from '../source/pieces.ts';
import { spanAt } from '../source/source-map.ts';
import { findAll, syntaxOf } from '../source/syntax.ts';

/** What slides and word processors put in place of plain characters. */
const LOOKALIKES = [
  { characters: '“”„‟«»″', name: 'curly quote', replacement: '"' },
  { characters: '‘’‚‛′', name: 'curly apostrophe', replacement: "'" },
  { characters: '\u00A0\u2007\u202F', name: 'no-break space', replacement: ' ' },
  { characters: '\u2002\u2003\u2009\u200A\u3000\v', name: 'typographic space', replacement: ' ' },
  { characters: '\u2028\u2029', name: 'typographic line break', replacement: '\n' },
  { characters: '\u200B\u2060\uFEFF\u00AD', name: 'zero-width character', replacement: '' },
  { characters: '‐‑–—−', name: 'typographic dash', replacement: '-' },
  { characters: '×', name: 'multiplication sign', replacement: '*' },
  { characters: '…', name: 'typographic ellipsis', replacement: '..' },
  ...Array.from('ﬀﬁﬂﬃﬄﬅﬆ', (characters) => ({
    characters,
    name: 'ligature',
    replacement: characters.normalize('NFKC'),
  })),
];
const PLAIN_NAMES: Readonly<Record<string, string>> = { ' ': 'a plain space', '\n': 'a new line' };
const ANY_LOOKALIKE = new RegExp(`[${LOOKALIKES.map((l) => l.characters).join('')}]`, 'g');
const MAX_PER_FILE = 200;

/** An error for each lookalike outside comments, strings and quoted names, where it is harmless. */
export function findLookalikes(file: SourceFile): CompileDiagnostic[] {
  const diagnostics: CompileDiagnostic[] = [];
  if (file.text.search(ANY_LOOKALIKE) < 0) return [];
  const { top, length } = syntaxOf(file);
  const code = blankOut(maskStrings(file.text), findAll(top, 'Name')).slice(0, length);
  for (const { 0: character, index } of code.matchAll(ANY_LOOKALIKE)) {
    const lookalike = LOOKALIKES.find(({ characters }) => characters.includes(character));
    if (!lookalike || diagnostics.length === MAX_PER_FILE) break;
    const { name, replacement } = lookalike;
    const fix = replacement
      ? `Replace it with ${PLAIN_NAMES[replacement] ?? replacement}`
      : 'Delete it';
    diagnostics.push({
      severity: 'error',
      message: `MiniZinc cannot read this ${name}, which may come from a slide or a document. ${fix}`,
      span: spanAt(file, index, index + 1),
      cause: { kind: 'typographic-character', replacement },
    });
  }
  return diagnostics;
}
