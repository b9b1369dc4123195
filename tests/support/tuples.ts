/** Every way to take one value from each domain. */
export function tuplesOf(domains) {
  return domains.reduce(
    (heads, values) => heads.flatMap((head) => values.map((value) => [...head, value])),
    [[]],
  );
}
