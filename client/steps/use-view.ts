import { useState } from 'react';

export interface ViewState<View> {
  readonly view: View;
  /** The props of a field: `<Select {...part('grain')} />`. */
  readonly part: <Name extends keyof View>(
    name: Name,
  ) => {
    readonly value: View[Name];
    readonly onChange: (value: View[Name]) => void;
  };
}

/** How I am looking at a table. Unlike an assumption, it is mine alone and changes no result. */
export function useView<View extends object>(first: View): ViewState<View> {
  const [view, setView] = useState(first);
  return {
    view,
    part: (name) => ({
      value: view[name],
      onChange: (value) => setView((now) => ({ ...now, [name]: value })),
    }),
  };
}
