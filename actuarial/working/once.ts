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
