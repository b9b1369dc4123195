/**
 * The floors of the source, for dependency-cruiser. A floor imports only from those below it, and
 * the members of one floor do not import each other. Types and dynamic imports count.
 */

/** Stands for every folder that no floor names. */
const OTHERS = '*';

/** From the bottom up. A member is a folder, ending in a slash, or a file. */
const FLOORS = {
  app: [
    ['styles/', 'examples/'],
    ['ui/'],
    ['workspace/'],
    ['run/'],
    ['narration/'],
    ['common/'],
    [OTHERS],
    ['shell/'],
    ['main.tsx'],
  ],
  'solver-worker': [
    ['diagnostic.ts', 'run.ts'],
    ['engine/'],
    ['algorithms/'],
    ['reification/', 'learning/'],
    ['constraints/'],
    ['flatzinc/'],
    ['compiler/'],
    ['trace/'],
    ['session/', 'audit/'],
    [OTHERS],
    ['service.ts'],
    ['start-worker.ts', 'worker.ts', 'sandbox-worker.ts', 'cli/'],
    ['api.ts'],
  ],
};

/** A rule for each member: within its root, it reaches only itself and the floors below. */
function floorRules(root, floors) {
  const named = floors.flat().filter((member) => member !== OTHERS);
  const literal = (member) => member.replaceAll('.', '\\.');
  const pattern = (member) => {
    const inside = named.filter((other) => other !== member && other.startsWith(member));
    const except = (member === OTHERS ? named : inside).map((other) => `(?!${literal(other)})`);
    return `^${root}/${except.join('')}(${member === OTHERS ? '[^/]+/?' : literal(member)})`;
  };
  const rules = floors.flatMap((members, level) =>
    members.map((member) => ({
      name: 'floors',
      from: { path: pattern(member) },
      to: {
        path: `^${root}/`,
        pathNot: [`^${root}/$1`, ...floors.slice(0, level).flat().map(pattern)],
      },
    })),
  );
  const unplaced = {
    name: 'on-no-floor',
    from: { path: `^${root}/`, pathNot: floors.flat().map(pattern) },
    to: {},
  };
  const cycles = { name: 'no-cycles', from: { path: `^${root}/` }, to: { circular: true } };
  return [...rules, unplaced, cycles];
}

export default {
  forbidden: [
    ...Object.entries(FLOORS).flatMap(([root, floors]) => floorRules(root, floors)),
    {
      name: 'solver-through-api',
      from: { path: '^app/' },
      to: { path: '^solver-worker/', pathNot: '^solver-worker/api\\.ts$' },
    },
    { name: 'solver-without-page', from: { path: '^solver-worker/' }, to: { path: '^app/' } },
  ].map((rule) => ({ ...rule, severity: 'error' })),
  options: { tsPreCompilationDeps: true, exclude: 'node_modules' },
};
