interface Branch {
  byObject?: WeakMap<object, Branch>;
  /** The most recently used first. Most hold only one, for which a Map is several times larger. */
  byValue?: readonly (Branch & { readonly input: unknown })[];
  result?: { readonly value: unknown };
}

/** How many plain values each argument is remembered for; the least recently used goes first. */
const MOST_VALUES = 24;

/**
 * A pure function that remembers its results by the identity of its arguments. A result lives only
 * as long as every object that it came from, so the parts of a book that an edit leaves alone keep
 * their results, and nothing needs invalidating.
 */
export function remembered<Inputs extends [object, ...unknown[]], Result>(
  compute: (...inputs: Inputs) => Result,
): (...inputs: Inputs) => Result {
  const root: Branch = {};
  return (...inputs) => {
    const leaf = inputs.reduce<Branch>(branchFor, root);
    leaf.result ??= { value: compute(...inputs) };
    return leaf.result.value as Result;
  };
}

function branchFor(parent: Branch, input: unknown): Branch {
  if ((typeof input === 'object' && input !== null) || typeof input === 'function') {
    const branches = (parent.byObject ??= new WeakMap<object, Branch>());
    if (!branches.has(input)) branches.set(input, {});
    return branches.get(input)!;
  }

  const recent = parent.byValue ?? [];
  if (recent[0] && Object.is(recent[0].input, input)) return recent[0];
  const branch = recent.find((one) => Object.is(one.input, input)) ?? { input };
  parent.byValue = [branch, ...recent.filter((one) => one !== branch)].slice(0, MOST_VALUES);
  return branch;
}
