import { useEffect, useEffectEvent, type RefObject } from 'react';

interface Handlers {
  readonly copy: () => string;
  readonly cut: () => void;
  readonly paste: (text: string) => void;
}

const EVENTS = ['copy', 'cut', 'paste'] as const;

/** Browsers send clipboard events to the page, not to a focused element that holds no caret. */
export function useClipboard(element: RefObject<HTMLElement | null>, handlers: Handlers): void {
  const handle = useEffectEvent((event: ClipboardEvent) => {
    if (document.activeElement !== element.current || !event.clipboardData) return;
    event.preventDefault();

    if (event.type === 'paste') return handlers.paste(event.clipboardData.getData('text/plain'));
    event.clipboardData.setData('text/plain', handlers.copy());
    if (event.type === 'cut') handlers.cut();
  });

  useEffect(() => {
    const listening = new AbortController();
    for (const type of EVENTS)
      document.addEventListener(type, (event) => handle(event), { signal: listening.signal });
    return () => listening.abort();
  }, []);
}
