/** Turns the entries of the step fixtures into the runs that were recorded. */

/** One small call. `domains` are those of x0, x1 and so on. `digests` has a text for each run. */
interface Call {
  predicate: string;
  domains: string;
  arguments: string;
  annotation?: string;
  search: string;
  digests: string[];
}

export interface RecordedRun {
  name: string;
  flatZinc: string;
  settings: { strategy: string; watches: boolean; halfReify: boolean };
  moves: { variable: string; relation: string; value: number }[];
  /** How many steps were recorded, unless the run ended first. */
  limit: number;
  digests: string;
}

const CALL_STEPS = 200;

const FORMS = [
  { form: 'posted', suffix: '', b: null },
  { form: 'B open', suffix: '_reif', b: 'B' },
  { form: 'B false', suffix: '_reif', b: 'false' },
  { form: 'B true', suffix: '_reif', b: 'true' },
  { form: 'B moved to false', suffix: '_reif', b: 'B', move: 0 },
  { form: 'B moved to true', suffix: '_reif', b: 'B', move: 1 },
  { form: 'half reified', suffix: '_imp', b: 'B' },
];

const VARIANTS = ['minimal', 'paper', 'strong'].flatMap((strategy) => [
  ...FORMS.map((form) => ({ ...form, strategy, watches: true })),
  { ...FORMS[1], strategy, watches: false },
]);

function runOf(call: Call, title: string, variant, digests: string): RecordedRun {
  const { form, suffix, b, move, strategy, watches } = variant;
  const domains = call.domains.split(' ').filter(Boolean);
  const args = b === null ? call.arguments : `${call.arguments},${b}`;
  const annotation = call.annotation ? ` :: ${call.annotation}` : '';
  const flatZinc = [
    ...domains.map((domain, i) => `var ${domain}: x${i} :: output_var;`),
    ...(b === 'B' ? ['var bool: B :: output_var;'] : []),
    `constraint ${call.predicate}${suffix}(${args})${annotation};`,
    `solve :: int_search([${domains.map((_, i) => `x${i}`)}],${call.search},complete) satisfy;`,
  ].join('\n');
  return {
    name: `${title}, ${form}, ${strategy}${watches ? '' : ', no watches'}`,
    flatZinc,
    settings: { strategy, watches, halfReify: false },
    moves: move === undefined ? [] : [{ variable: 'B', relation: '=', value: move }],
    limit: strategy === 'minimal' ? CALL_STEPS / 2 : CALL_STEPS,
    digests,
  };
}

export function runsOfGlobal(call: Call, index: number): RecordedRun[] {
  const title = `global ${index} (${call.predicate})`;
  return VARIANTS.map((variant, i) => runOf(call, title, variant, call.digests[i]));
}

export function runsOfBuiltin(call: Call, index: number): RecordedRun[] {
  const variant = { ...FORMS[0], strategy: 'strong', watches: true };
  return [runOf(call, `builtin ${index} (${call.predicate})`, variant, call.digests[0])];
}

/** A whole model, as it was compiled for stepping, without its source paths. */
export function runsOfModel({ name, runs }, flatZinc: string): RecordedRun[] {
  return runs.map(({ strategy, watches, limit, digests }) => ({
    name: `${name}, ${strategy}${watches ? '' : ', no watches'}`,
    flatZinc,
    settings: { strategy, watches, halfReify: false },
    moves: [],
    limit,
    digests,
  }));
}

/** A program is read once, however many runs share it. */
const programs = new Map();

export function specOf({ flatZinc, settings, moves }: RecordedRun) {
  if (!programs.has(flatZinc)) {
    programs.set(flatZinc, { flatZinc, flatZincFile: 'model.fzn', files: [], outputModel: null });
  }
  return { program: programs.get(flatZinc), settings, moves };
}
