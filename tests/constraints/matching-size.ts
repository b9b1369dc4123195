/** The size of a maximum matching of the given lists of options, by the textbook method. */
export function matchingSize(options) {
  const owners = new Map();
  const augment = (i, seen) =>
    options[i].some((option) => {
      if (seen.has(option)) return false;
      seen.add(option);
      return (!owners.has(option) || augment(owners.get(option), seen)) && owners.set(option, i);
    });
  return options.filter((_, i) => augment(i, new Set())).length;
}
