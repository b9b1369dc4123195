import { monaco } from '../../ui/monaco/monaco.ts';
import { CONSTANTS, KEYWORDS, TYPE_WORDS } from '../language/keywords.ts';

export const MINIZINC = 'minizinc';

const CONFIGURATION: monaco.languages.LanguageConfiguration = {
  comments: { lineComment: '%', blockComment: ['/*', '*/'] },
  brackets: [
    ['(', ')'],
    ['[', ']'],
    ['{', '}'],
  ],
  colorizedBracketPairs: [],
  autoClosingPairs: [
    { open: '(', close: ')' },
    { open: '[', close: ']' },
    { open: '{', close: '}' },
    { open: '"', close: '"', notIn: ['string', 'comment'] },
  ],
  wordPattern: /[A-Za-z_]\w*|\d+/g,
};

const TOKENS: monaco.languages.IMonarchLanguage = {
  keywords: KEYWORDS,
  types: TYPE_WORDS,
  constants: CONSTANTS,
  tokenizer: {
    root: [
      [/%.*/, 'comment'],
      [/\/\*/, 'comment', '@comment'],
      [/"/, 'string', '@string'],
      [/'[^']*'/, 'identifier'],
      [/::\s*\w+/, 'annotation'],
      [
        /[A-Za-z_]\w*(?=\()/,
        { cases: { '@keywords': 'keyword', '@types': 'type', '@default': 'function' } },
      ],
      [
        /[A-Za-z_]\w*/,
        {
          cases: {
            '@keywords': 'keyword',
            '@types': 'type',
            '@constants': 'number',
            '@default': 'identifier',
          },
        },
      ],
      [/0x[\da-fA-F]+|0o[0-7]+|\d+(\.\d+)?([eE][-+]?\d+)?/, 'number'],
      [/<->|->|<-|\/\\|\\\/|[↔→←∧∨¬]/, 'operator.logical'],
    ],
    comment: [
      [/\*\//, 'comment', '@pop'],
      [/[^*]+|\*/, 'comment'],
    ],
    string: [
      // A string ends with its line, so an open quote does not colour the rest of the file.
      [/^/, '', '@pop'],
      [/\\\(/, 'string', '@interpolation'],
      [/\\.|[^"\\]+/, 'string'],
      [/"/, 'string', '@pop'],
    ],
    interpolation: [[/\)/, 'string', '@pop'], [/\(/, '', '@parentheses'], { include: 'root' }],
    parentheses: [[/\)/, '', '@pop'], [/\(/, '', '@push'], { include: 'root' }],
  },
};

export function registerGrammar(): void {
  monaco.languages.register({ id: MINIZINC });
  monaco.languages.setLanguageConfiguration(MINIZINC, CONFIGURATION);
  monaco.languages.setMonarchTokensProvider(MINIZINC, TOKENS);
}
