import { ModelError, type Span } from '../diagnostic.ts';
import type { Range } from '../engine/ranges.ts';
import { ExpressionReader } from './expression-reader.ts';
import {
  DECLARATION_PREDICATE,
  type Annotation,
  type Expression,
  type FlatConstraint,
  type FlatModel,
  type FlatOutput,
  type FlatSolve,
  type FlatVariable,
  type Scalar,
} from './model.ts';
import { Scanner } from './scanner.ts';

export const MAX_VARIABLES = 5_000_000;
export const FLOAT_REFUSAL =
  'Float variables are not supported: Reify solves integer and Boolean models. ' +
  'Scale the quantity to whole numbers, such as cents for euros.';

/** Finds the place in the user's model that an `mzn_path` leads to. */
export type PathLocator = (path: string) => Span | undefined;

/** Throws a located `ModelError` on anything but FlatZinc over integers and Booleans. */
export function parseFlatZinc(text: string, file = 'model.fzn', locate?: PathLocator): FlatModel {
  return new Parser(new Scanner(text, file), locate).model();
}

type VariableType = Pick<FlatVariable, 'type' | 'domain'>;
const BOOL: VariableType = { type: 'bool', domain: [[0, 1]] };
const INT: VariableType = { type: 'int', domain: null };

class Parser {
  private readonly variables: FlatVariable[] = [];
  private readonly constraints: FlatConstraint[] = [];
  private readonly declarations: FlatConstraint[] = [];
  private readonly outputs: FlatOutput[] = [];
  private readonly reader: ExpressionReader;
  private item: Span;

  constructor(
    private readonly scanner: Scanner,
    private readonly locate?: PathLocator,
  ) {
    this.reader = new ExpressionReader(scanner);
    this.item = scanner.restOfLine();
  }

  model(): FlatModel {
    const { scanner, variables, constraints, declarations, outputs } = this;
    let solve: FlatSolve | undefined;
    while (!scanner.done) {
      this.item = scanner.restOfLine();
      if (scanner.acceptWord('constraint')) this.constraint();
      else if (scanner.acceptWord('var')) this.variable();
      else if (scanner.acceptWord('array')) this.array();
      // The compiler writes `test` for a predicate that it calls on constants alone.
      else if (scanner.acceptWord('predicate') || scanner.acceptWord('test')) scanner.skipTo(';');
      else if (!scanner.acceptWord('solve')) this.parameter();
      else if (solve) this.fail('A model has only one solve item.');
      else solve = this.solve();
      scanner.expect(';');
    }
    if (!solve) return scanner.fail('The solve item is missing.');
    return { variables, constraints, declarations, outputs, solve };
  }

  private constraint(): void {
    const name = this.scanner.identifier();
    this.scanner.expect('(');
    const args = this.reader.list(')');
    const annotations = this.reader.annotations();
    const path = pathOf(annotations);
    const list = name.startsWith(DECLARATION_PREDICATE) ? this.declarations : this.constraints;
    list.push({ name, args, annotations, path, span: this.spanOf(path) });
  }

  private variable(): void {
    const type = this.variableType();
    const id = this.newName();
    const annotations = this.reader.annotations();
    const definition = this.scanner.accept('=') ? this.scalar(this.reader.expression()) : undefined;
    const reference = this.addVariable(id, type, annotations, definition);
    this.reader.declared.set(id, reference);
    if (find(annotations, 'output_var')) {
      this.outputs.push({ id, dimensions: null, elements: [reference] });
    }
  }

  private array(): void {
    const { scanner, reader } = this;
    for (const symbol of ['[', '1', '..']) scanner.expect(symbol);
    const length = scanner.number();
    for (const symbol of [']', 'of']) scanner.expect(symbol);
    const isVariable = scanner.acceptWord('var');
    if (scanner.acceptWord('float')) return this.floats(isVariable);
    const type = isVariable ? this.variableType() : this.parameterType();
    const id = this.newName();
    const annotations = reader.annotations();
    const elements = type && !scanner.at('=') ? this.addArray(id, length, type) : this.elements();
    if (elements.length !== length) this.fail(`"${id}" should have ${length} elements.`);
    reader.declared.set(id, elements);

    if (type?.type === 'int' && type.domain) {
      for (const element of elements) {
        const args = [element, { ranges: type.domain }];
        this.constraints.push({ name: 'set_in', args, annotations: [], span: this.item });
      }
    }
    const output = find(annotations, 'output_array');
    if (!output) return;
    const scalars = elements.map((element) => this.scalar(element));
    this.outputs.push({ id, dimensions: this.indexSets(output), elements: scalars });
  }

  private parameter(): void {
    if (this.scanner.acceptWord('float')) return this.floats(false);
    this.parameterType();
    const id = this.newName();
    this.reader.annotations();
    this.scanner.expect('=');
    this.reader.declared.set(id, this.reader.expression());
  }

  /** Floats are refused only where something needs them. */
  private floats(isVariable: boolean): void {
    const { scanner, reader } = this;
    const id = this.newName();
    const isPrinted = reader.annotations().length > 0;
    if (isVariable && (isPrinted || !scanner.at('='))) this.fail(FLOAT_REFUSAL);
    reader.floats.add(id);
    scanner.skipTo(';');
  }

  private solve(): FlatSolve {
    const annotations = this.reader.annotations();
    if (this.scanner.acceptWord('satisfy')) return { goal: 'satisfy', annotations };
    for (const goal of ['minimize', 'maximize'] as const) {
      if (!this.scanner.acceptWord(goal)) continue;
      return { goal, objective: this.scalar(this.reader.expression()), annotations };
    }
    return this.scanner.unexpected('satisfy, minimize or maximize');
  }

  private variableType(): VariableType {
    const { scanner } = this;
    if (scanner.acceptWord('bool')) return BOOL;
    if (scanner.acceptWord('int')) return INT;
    if (scanner.acceptWord('float')) this.fail(FLOAT_REFUSAL);
    if (scanner.acceptWord('set')) {
      this.fail('Set variables are not supported in FlatZinc: give the MiniZinc model instead.');
    }
    return { type: 'int', domain: this.reader.set() };
  }

  private parameterType(): null {
    const { scanner } = this;
    if (scanner.acceptWord('set')) scanner.expect('of');
    if (scanner.atNumber || scanner.at('{')) this.reader.set();
    else if (!['int', 'bool', 'float', 'string', 'ann'].some((word) => scanner.acceptWord(word))) {
      scanner.unexpected('a declaration, a constraint or the solve item');
    }
    return null;
  }

  private newName(): string {
    this.scanner.expect(':');
    const id = this.scanner.identifier();
    if (this.reader.declared.has(id)) this.fail(`"${id}" is declared twice.`);
    return id;
  }

  private elements(): Expression[] {
    this.scanner.expect('=');
    const value = this.reader.expression();
    return Array.isArray(value) ? value : this.fail('Expected an array.');
  }

  /** Older FlatZinc declares an array of variables without listing them. */
  private addArray(id: string, length: number, type: VariableType): Scalar[] {
    this.checkRoomFor(length);
    return Array.from({ length }, (_, i) => this.addVariable(`${id}[${i + 1}]`, type, []));
  }

  private addVariable(
    id: string,
    { type, domain }: VariableType,
    annotations: readonly Annotation[],
    definition?: Scalar,
  ): Scalar {
    this.checkRoomFor(1);
    const introduced = find(annotations, 'var_is_introduced') !== undefined;
    const path = pathOf(annotations);
    const span = this.spanOf(path);
    this.variables.push({ id, type, domain, definition, introduced, annotations, path, span });
    return { variable: this.variables.length - 1 };
  }

  private checkRoomFor(count: number): void {
    if (this.variables.length + count <= MAX_VARIABLES) return;
    this.fail(`The model has more than ${MAX_VARIABLES.toLocaleString('en')} variables.`);
  }

  private indexSets({ args: [sets] }: Annotation): Range[] {
    const message = 'output_array takes a list of index ranges.';
    if (!Array.isArray(sets)) return this.fail(message);
    return sets.map((set: Expression) =>
      typeof set === 'object' && 'ranges' in set ? (set.ranges[0] ?? [1, 0]) : this.fail(message),
    );
  }

  private scalar(value: Expression): Scalar {
    if (typeof value === 'number' || typeof value === 'boolean') return value;
    if (typeof value === 'object' && 'variable' in value) return value;
    return this.fail('Expected an integer, a Boolean or a variable.');
  }

  private spanOf(path: string | undefined): Span {
    return (path === undefined ? undefined : this.locate?.(path)) ?? this.item;
  }

  private fail(message: string): never {
    throw new ModelError(message, this.item);
  }
}

function find(annotations: readonly Annotation[], name: string): Annotation | undefined {
  return annotations.find((annotation) => annotation.name === name);
}

/** An item may carry several paths, each a prefix of the longest. */
function pathOf(annotations: readonly Annotation[]): string | undefined {
  let longest: string | undefined;
  for (const { name, args } of annotations) {
    if (name !== 'mzn_path' || typeof args[0] !== 'string') continue;
    if (args[0].length > (longest?.length ?? 0)) longest = args[0];
  }
  return longest;
}
