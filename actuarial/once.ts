/** Computes on first use. An error is kept as a result is, so a failed stage is not worked twice. */
export function once<Result>(compute: () => Result): () => Result {
  let outcome: { readonly result: Result } | { readonly error: unknown } | undefined;
  return () => {
    try {
      outcome ??= { result: compute() };
    } catch (error) {
      outcome = { error };
    }
    if ('error' in outcome) throw outcome.error;
    return outcome.result;
  };
}

/** Computes each key's result on its first use. */
export function onceEach<Key, Result>(compute: (key: Key) => Result): (key: Key) => Result {
  const results = new Map<Key, () => Result>();
  return (key) => {
    const result = results.get(key) ?? once(() => compute(key));
    results.set(key, result);
    return result();
  };
}
