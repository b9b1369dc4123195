/**
 * What a frame shows, in the user's words: variables by name and constraints by label. Of evidence
 * only the kind is kept, since a later release may give better reasons for the same step.
 */
export function shownAt(frame, model) {
  const name = (x) => model.variables[x].name;
  const inWords = (value) =>
    JSON.parse(JSON.stringify(value), (key, part) => {
      if (part === null) return null;
      if (key === 'variable' || key === 'emptied') return name(part);
      if (key === 'constraint') return model.constraints[part]?.label ?? null;
      return key === 'reason' || key === 'witness' ? { kind: part.kind } : part;
    });
  const rangeText = ([min, max]) => (min === max ? `${min}` : `${min}..${max}`);
  const declared = frame.domains.flatMap((domain, x) =>
    model.variables[x].origin === 'declared' ? [[name(x), domain.map(rangeText).join()]] : [],
  );
  return {
    step: frame.step,
    event: inWords(frame.current?.event ?? null),
    path: frame.path.map(({ event }) => `${name(event.variable)} ${event.relation} ${event.value}`),
    movesMade: frame.movesMade,
    solutions: frame.solutions,
    domains: Object.fromEntries(declared),
  };
}
