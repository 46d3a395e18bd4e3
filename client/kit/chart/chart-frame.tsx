import { useLayoutEffect, useRef, useState, type ReactNode } from 'react';
import { Heading } from '../layout/heading.tsx';
import { DASHED, type Shape } from './tones.ts';
import './chart.css';

export interface LegendEntry {
  readonly label: string;
  readonly color: string;
  /** A shape is drawn on a line. */
  readonly mark: 'line' | 'dashed' | 'bar' | Shape;
}

export interface ChartHeading {
  readonly title: string;
  readonly units: string;
  readonly actions?: ReactNode;
  /** In pixels. */
  readonly height?: number;
}

interface Props extends ChartHeading {
  readonly legend?: readonly LegendEntry[];
  /** Draws to the room that there is, again whenever that changes. */
  readonly children: (size: { width: number; height: number }) => ReactNode;
}

/** The title, units and legend of every chart. Use it bare for a diagram drawn by hand in SVG. */
export function ChartFrame(props: Props): ReactNode {
  const { title, units, legend = [], height = 260 } = props;
  const canvas = useRef<HTMLDivElement>(null);
  const [width, setWidth] = useState(0);

  useLayoutEffect(() => {
    const element = canvas.current!;
    const observer = new ResizeObserver(() => setWidth(element.clientWidth));
    observer.observe(element);
    return () => observer.disconnect();
  }, []);

  return (
    <figure className="chart" aria-label={title}>
      <Heading title={title} units={units}>
        {props.actions}
      </Heading>
      <div ref={canvas} className="chart-canvas" style={{ height }}>
        {width > 0 && props.children({ width, height })}
      </div>
      {legend.length > 0 && (
        <ul className="chart-legend" aria-label="Legend">
          {legend.map((entry) => (
            <li key={entry.label}>
              <Swatch {...entry} />
              {entry.label}
            </li>
          ))}
        </ul>
      )}
    </figure>
  );
}

const OUTLINES: Partial<Record<LegendEntry['mark'], string>> = {
  bar: 'M5 0h12v10H5z',
  circle: 'M8 5a3 3 0 1 0 6 0a3 3 0 1 0-6 0',
  square: 'M8 2h6v6H8z',
  triangle: 'M11 1l4 7H7z',
  diamond: 'M11 0l3 5l-3 5l-3-5z',
};

function Swatch({ color, mark }: LegendEntry): ReactNode {
  const dash = mark === 'dashed' ? DASHED : undefined;
  return (
    <svg width="22" height="10" aria-hidden>
      {mark !== 'bar' && (
        <path d="M0 5h22" stroke={color} strokeWidth="1.5" strokeDasharray={dash} />
      )}
      <path d={OUTLINES[mark]} fill={color} />
    </svg>
  );
}
