interface Branch {
  byObject?: WeakMap<object, Branch>;
  byValue?: Map<unknown, Branch>;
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
    const branch = branches.get(input) ?? {};
    branches.set(input, branch);
    return branch;
  }

  const branches = (parent.byValue ??= new Map<unknown, Branch>());
  const branch = branches.get(input) ?? {};
  branches.delete(input);
  branches.set(input, branch);
  if (branches.size > MOST_VALUES) branches.delete(branches.keys().next().value);
  return branch;
}
