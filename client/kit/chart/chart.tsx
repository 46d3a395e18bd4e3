import { plot, type PlotOptions } from '@observablehq/plot';
import { useLayoutEffect, useRef, type ReactNode } from 'react';
import { ChartFrame, type ChartHeading, type LegendEntry } from './chart-frame.tsx';

interface Props extends ChartHeading {
  readonly legend?: readonly LegendEntry[];
  /** Observable Plot's options. Give a mark `tip: true` and a `title` for its tooltips. */
  readonly options: (size: { width: number; height: number }) => PlotOptions;
}

/** An Observable Plot in the chart frame. Its legend is the frame's, not Plot's own. */
export function Chart({ options, ...frame }: Props): ReactNode {
  return (
    <ChartFrame {...frame}>
      {(size) => (
        <Drawing label={`${frame.title}: ${frame.units}`} options={{ ...size, ...options(size) }} />
      )}
    </ChartFrame>
  );
}

function Drawing({ label, options }: { label: string; options: PlotOptions }): ReactNode {
  const holder = useRef<HTMLDivElement>(null);

  useLayoutEffect(() => {
    const drawing = plot({ marginLeft: 52, marginTop: 12, ...options });
    // The content security policy refuses Plot's style element; chart.css does its work.
    for (const style of drawing.querySelectorAll('style')) style.remove();
    drawing.setAttribute('aria-hidden', 'true');
    holder.current!.replaceChildren(drawing);
  }, [options]);

  return <div ref={holder} role="img" aria-label={label} />;
}
