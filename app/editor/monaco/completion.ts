import { monaco } from '../../ui/monaco/monaco.ts';
import { isDataFile } from '../../workspace/files/file-names.ts';
import { includesOf } from '../../workspace/files/includes.ts';
import { useWorkspace } from '../../workspace/store.ts';
import { includeOffset } from '../language/fixes.ts';
import { globalNamed, GLOBALS, isIncluded } from '../language/globals.ts';
import { BUILT_INS, CONSTANTS, KEYWORDS, TYPE_WORDS } from '../language/keywords.ts';
import { describeReification } from '../language/reified.ts';
import { openCallOf, parametersOf, shortParameters } from '../language/scan.ts';
import { declaredNames, modelFiles } from './declared.ts';
import { MINIZINC } from './grammar.ts';
import { nameOf, type TextModel } from './text-models.ts';

type Item = Omit<monaco.languages.CompletionItem, 'range'>;

const Kind = monaco.languages.CompletionItemKind;
const KINDS = {
  variable: Kind.Variable,
  parameter: Kind.Constant,
  function: Kind.Function,
  enum: Kind.Enum,
  member: Kind.EnumMember,
};

function ownItems(): Item[] {
  return declaredNames().map(({ name, kind, signature }) => ({
    label: kind === 'function' ? { label: name, detail: shortParameters(signature) } : name,
    kind: KINDS[kind],
    detail: signature,
    insertText: name,
    sortText: `0${name}`,
  }));
}

/** Choosing one also adds its `include`, if the model lacks it. */
function globalItems(model: TextModel): Item[] {
  const { settings } = useWorkspace.getState();
  const includes = modelFiles().flatMap(({ text }) => includesOf(text));
  const range = monaco.Range.fromPositions(model.getPositionAt(includeOffset(model.getValue())));
  return GLOBALS.filter(({ isSynonym }) => !isSynonym).map((global) => ({
    label: { label: global.name, detail: shortParameters(global.signatures[0]) },
    kind: Kind.Function,
    detail: global.signatures[0],
    documentation: {
      value: `${global.meaning}\n\n${describeReification(global.scheme, settings)}`,
    },
    insertText: `${global.name}($0)`,
    insertTextRules: monaco.languages.CompletionItemInsertTextRule.InsertAsSnippet,
    additionalTextEdits: isIncluded(global, includes)
      ? []
      : [{ range, text: `include "${global.include}";\n` }],
    command: { id: 'editor.action.triggerParameterHints', title: 'Show the parameters' },
    sortText: `${global.scheme ? 2 : 3}${global.name}`,
  }));
}

function wordItems(words: readonly string[], kind: monaco.languages.CompletionItemKind): Item[] {
  return words.map((word) => ({ label: word, kind, insertText: word, sortText: `1${word}` }));
}

function complete(model: TextModel, position: monaco.Position): monaco.languages.CompletionList {
  const file = nameOf(model);
  if (file === null) return { suggestions: [] };
  const { startColumn, endColumn } = model.getWordUntilPosition(position);
  const range = new monaco.Range(position.lineNumber, startColumn, position.lineNumber, endColumn);
  const items = isDataFile(file)
    ? ownItems()
    : [
        ...ownItems(),
        ...globalItems(model),
        ...wordItems([...KEYWORDS, ...TYPE_WORDS, ...CONSTANTS], Kind.Keyword),
        ...wordItems(BUILT_INS, Kind.Function),
      ];
  return { suggestions: items.map((item) => ({ ...item, range })) };
}

function signatureAt(
  model: TextModel,
  position: monaco.Position,
): monaco.languages.SignatureHelpResult | null {
  if (isDataFile(nameOf(model) ?? '')) return null;
  const before = model.getValueInRange(
    monaco.Range.fromPositions({ lineNumber: 1, column: 1 }, position),
  );
  const call = openCallOf(before);
  if (call === null) return null;
  const own = declaredNames().filter(({ name, kind }) => name === call.name && kind === 'function');
  const global = own.length === 0 ? globalNamed(call.name) : undefined;
  const signatures = (global?.signatures ?? own.map(({ signature }) => signature)).map((label) => ({
    label,
    documentation: global && { value: global.meaning },
    parameters: parametersOf(label).map((parameter) => ({ label: parameter })),
  }));
  if (signatures.length === 0) return null;
  const fitting = signatures.findIndex(({ parameters }) => parameters.length > call.argument);
  const value = {
    signatures,
    activeSignature: Math.max(0, fitting),
    activeParameter: call.argument,
  };
  return { value, dispose: () => undefined };
}

export function registerCompletion(): void {
  monaco.languages.registerCompletionItemProvider(MINIZINC, { provideCompletionItems: complete });
  monaco.languages.registerSignatureHelpProvider(MINIZINC, {
    signatureHelpTriggerCharacters: ['(', ','],
    provideSignatureHelp: signatureAt,
  });
}
