import { ArrowLeft, X } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Button } from '../../kit/control/button.tsx';
import type { Working } from '../../kit/surroundings.ts';
import { Explanation } from './explanation.tsx';
import { useExplained } from './use-explained.ts';
import './working.css';

interface Props {
  /** A new object for each click, which starts the trail afresh. */
  readonly start: { readonly working: Working; readonly byKey: boolean };
  readonly onClose: () => void;
}

interface Trail {
  readonly start: Props['start'];
  /** Each input that was opened, with the label of the number that it was opened from. */
  readonly steps: readonly { readonly from: string; readonly working: Working }[];
}

/** A number's formula with its values in it. Each of them opens in turn, down to the data. */
export function WorkingPanel({ start, onClose }: Props): ReactNode {
  const [trail, setTrail] = useState<Trail>({ start, steps: [] });
  const steps = trail.start === start ? trail.steps : [];
  const { explained, problem } = useExplained((steps.at(-1) ?? start).working);
  const panel = useRef<HTMLElement>(null);
  const opener = useRef<Element>(null);

  // After a click the focus stays in the grid, for its keys. After a key it follows the working.
  useEffect(() => {
    opener.current = document.activeElement;
    if (start.byKey) panel.current?.focus();
  }, [start]);

  function follow(next: Trail['steps']): void {
    setTrail({ start, steps: next });
    panel.current?.focus();
  }

  function close(): void {
    if (opener.current instanceof HTMLElement) opener.current.focus({ preventScroll: true });
    onClose();
  }

  useEffect(() => {
    function onKeyDown({ key, defaultPrevented, target }: KeyboardEvent): void {
      if (key !== 'Escape' || defaultPrevented || (target as Element).closest('dialog')) return;
      if (panel.current?.contains(target as Element)) close();
      else onClose();
    }
    window.addEventListener('keydown', onKeyDown);
    return () => window.removeEventListener('keydown', onKeyDown);
  });

  return (
    <aside ref={panel} className="working screen-only" aria-label="Working" tabIndex={-1}>
      <div className="working-head">
        <h2>Working</h2>
        <Button icon={X} label="Close the working" onClick={close} />
      </div>
      {steps.length > 0 && (
        <ol className="working-trail" aria-label="Back to">
          {steps.map(({ from }, index) => (
            <li key={index}>
              <button type="button" onClick={() => follow(steps.slice(0, index))}>
                <ArrowLeft />
                <span className="truncated">{from}</span>
              </button>
            </li>
          ))}
        </ol>
      )}
      {problem && <p className="soft">{problem}</p>}
      {explained && (
        <Explanation
          explained={explained}
          onOpen={(working) => follow([...steps, { from: explained.label, working }])}
        />
      )}
    </aside>
  );
}
