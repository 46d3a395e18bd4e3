import { ArrowLeft, X } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { Button } from '../../kit/control/button.tsx';
import { Notes } from '../../kit/layout/notes.tsx';
import type { Working } from '../../kit/surroundings.ts';
import { Explanation } from './explanation.tsx';
import { isHeld, useExplained } from './use-explained.ts';
import './working.css';

const OUTDATED =
  'There has been an edit since this was opened. Click the number again to see it as it is now.';

interface Props {
  /** A new object for each click, which starts the trail afresh. */
  readonly start: { readonly working: Working; readonly byKey: boolean };
  /** Changes whenever the book or the scenario does. */
  readonly version: string;
  readonly onClose: () => void;
}

interface Trail {
  readonly start: Props['start'];
  readonly version: string;
  /** Each input that was opened, with the label of the number that it was opened from. */
  readonly steps: readonly { readonly from: string; readonly working: Working }[];
}

/** A number's formula with its values in it. Each of them opens in turn, down to the data. */
export function WorkingPanel({ start, version, onClose }: Props): ReactNode {
  const [trail, setTrail] = useState<Trail>({ start, version, steps: [] });
  if (trail.start !== start) setTrail({ start, version, steps: [] });

  const { steps } = trail;
  const { working } = steps.at(-1) ?? start;
  const { explained, problem } = useExplained(working);
  // The server keeps its own workings up to date. One that a screen handed over is a still.
  const outdated = isHeld(working) && trail.version !== version;
  const panel = useRef<HTMLElement>(null);
  const opener = useRef<Element>(null);

  // After a click the focus stays in the grid, for its keys. After a key it follows the working.
  useEffect(() => {
    opener.current = document.activeElement;
    if (start.byKey) panel.current?.focus();
  }, [start]);

  function follow(next: Trail['steps']): void {
    setTrail({ ...trail, steps: next });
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
      {outdated && <Notes notes={[{ message: OUTDATED }]} />}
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
