import * as v from 'valibot';
import { CONSTRAINT_NAME, PARAMETER_TYPES, PARTS } from './protocol.ts';

const NAME_RULE = 'name must be letters, digits and underscores, and not end in _reif or _imp.';
const BUILT_IN_RULE = 'builtIn must be a short MiniZinc expression, in quotes.';

function oneOf(words: readonly string[]): string {
  const quoted = words.map((word) => `'${word}'`);
  return `${quoted.slice(0, -1).join(', ')} or ${quoted.at(-1)}`;
}

function integer(name: string, min: number, max: number): v.GenericSchema<number | undefined> {
  const message = `examples.${name} must be a whole number between ${min} and ${max}.`;
  const isFit = (value: number): boolean => Number.isInteger(value) && min <= value && value <= max;
  return v.optional(v.pipe(v.number(message), v.check(isFit, message)));
}

function method(name: string): v.GenericSchema {
  const isPlain = (method: (...args: unknown[]) => unknown): boolean =>
    !(Symbol.toStringTag in method);
  return v.optional(
    v.pipe(
      v.function(`${name} must be a function.`),
      v.check(isPlain, `${name} must be a plain function, not async or a generator.`),
    ),
  );
}

function claim(name: string, words: readonly string[]): v.GenericSchema {
  return v.optional(v.picklist(words, `claims.${name} must be ${oneOf(words)}.`));
}

function options<const Entries extends v.ObjectEntries>(
  name: string,
  entries: Entries,
): v.StrictObjectSchema<Entries, v.ErrorMessage<v.StrictObjectIssue>> {
  return v.strictObject(entries, ({ expected, received }) =>
    expected === 'never'
      ? `${name} has no ${received}: it takes ${oneOf(Object.keys(entries))}.`
      : `${name} must be an object.`,
  );
}

const PARAMETER_RULE = `Each of the parameters must be ${oneOf(PARAMETER_TYPES)}.`;

const examples = v.pipe(
  options('examples', {
    min: integer('min', -1000, 1000),
    max: integer('max', -1000, 1000),
    minLength: integer('minLength', 0, 8),
    maxLength: integer('maxLength', 1, 40),
    sameLength: v.optional(v.unknown()),
    generate: method('examples.generate'),
  }),
  v.check(
    ({ min = -Infinity, max = Infinity }) => min <= max,
    'examples.min must not be above examples.max.',
  ),
  v.check(
    ({ minLength = 0, maxLength = Infinity }) => minLength <= maxLength,
    'examples.minLength must not be above examples.maxLength.',
  ),
);

const claims = options('claims', {
  propagate: claim('propagate', ['domain', 'bounds', 'sound']),
  negate: claim('negate', ['domain', 'bounds', 'sound']),
  entailed: claim('entailed', ['complete', 'sound']),
  disentailed: claim('disentailed', ['complete', 'sound']),
});

export const constraintSchema = v.strictObject(
  {
    name: v.pipe(v.string(NAME_RULE), v.regex(CONSTRAINT_NAME, NAME_RULE)),
    parameters: v.pipe(
      v.record(v.string(), v.picklist(PARAMETER_TYPES, PARAMETER_RULE), PARAMETER_RULE),
      v.minEntries(1, 'A constraint needs at least one parameter.'),
    ),
    examples: v.optional(examples),
    claims: v.optional(claims),
    builtIn: v.optional(v.pipe(v.string(BUILT_IN_RULE), v.maxLength(2000, BUILT_IN_RULE))),
    holds: v.function('holds must be a function.'),
    ...Object.fromEntries(['requires', 'setup', ...PARTS].map((name) => [name, method(name)])),
  },
  ({ expected, received }) =>
    expected === 'never'
      ? `A constraint has no ${received}.`
      : 'A constraint needs a name, parameters and holds.',
);
