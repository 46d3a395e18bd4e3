type Method = (...inputs: never[]) => unknown;

export type Promised<Methods extends Record<keyof Methods, Method>> = {
  readonly [Name in keyof Methods]: (
    ...inputs: Parameters<Methods[Name]>
  ) => Promise<ReturnType<Methods[Name]>>;
};

/** SQLite answers at once, but callers must not rely on that: a store's methods are all async. */
export function promised<Methods extends Record<keyof Methods, Method>>(
  methods: Methods,
): Promised<Methods> {
  const wrapped: Record<string, unknown> = {};
  for (const [name, method] of Object.entries<Method>(methods)) wrapped[name] = later(method);
  return wrapped as Promised<Methods>;
}

export function later<Inputs extends unknown[], Result>(
  method: (...inputs: Inputs) => Result,
): (...inputs: Inputs) => Promise<Result> {
  return (...inputs) => new Promise((resolve) => resolve(method(...inputs)));
}
