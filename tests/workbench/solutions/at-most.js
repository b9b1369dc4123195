const taken = (x, value) => x.filter((y) => y.isFixed && y.min === value);

defineConstraint({
  name: 'at_most_k',
  parameters: { x: 'var[]', value: 'int', k: 'int' },
  propagate({ x, value, k }, { fail }) {
    const sure = taken(x, value);
    const reason = () => sure.map((y) => y.eq(value));
    if (sure.length > k) fail(reason);
    if (sure.length === k) for (const y of x) if (!sure.includes(y)) y.remove(value, reason);
  },
  negate({ x, value, k }, { fail }) {
    const able = x.filter((y) => y.has(value));
    if (able.length <= k) fail();
    if (able.length === k + 1) for (const y of able) y.fix(value);
  },
  entailed({ x, value, k }, { watch, because }) {
    const able = x.filter((y) => y.has(value));
    if (able.length <= k) return because(x.filter((y) => !y.has(value)).map((y) => y.ne(value)));
    for (const y of able.slice(0, k + 1)) watch.canEqual(y, value);
    return false;
  },
  disentailed({ x, value, k }, { watch }) {
    const sure = taken(x, value);
    if (sure.length > k) return true;
    const free = x.filter((y) => !sure.includes(y)).slice(0, x.length - k);
    for (const y of free) watch.canEqual(y, y.min === value ? y.max : y.min);
    return false;
  },
});
