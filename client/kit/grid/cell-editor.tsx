import { useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { Popover } from '../control/popover.tsx';
import type { Format } from '../format/format.ts';
import type { Keystroke } from './selection.ts';
import type { Editing, Typing } from './use-editing.ts';
import { keystrokeOf } from './use-gestures.ts';

interface Props {
  readonly label: string;
  readonly format: Format;
  readonly typing: Typing;
  readonly editing: Editing;
  /** Hands the focus back to the grid, with the key that moves on from the cell, if any. */
  readonly onLeave: (stroke?: Keystroke) => void;
}

export function CellEditor({ label, format, typing, editing, onLeave }: Props): ReactNode {
  const [text, setText] = useState(typing.startText);
  const [box, setBox] = useState<HTMLElement | null>(null);
  const left = useRef(false);
  const labels = format.choices?.map((choice) => choice.label);

  function leave(stroke?: Keystroke): void {
    left.current = true;
    onLeave(stroke);
  }

  function onKeyDown(event: KeyboardEvent): void {
    if (event.nativeEvent.isComposing) return;
    const stroke = keystrokeOf(event);
    const { key, control } = stroke;
    const vertical = key === 'ArrowDown' || key === 'ArrowUp';

    if (key === 'Escape') {
      editing.cancel();
      leave();
    } else if (labels && vertical) {
      const next = labels.indexOf(text) + (key === 'ArrowDown' ? 1 : -1);
      setText(labels.at(next % labels.length) ?? text);
    } else if (key === 'Enter' && control) {
      if (editing.commit(text, true)) leave();
    } else if (key === 'Enter' || key === 'Tab' || (typing.overtyping && key.startsWith('Arrow'))) {
      if (editing.commit(text)) leave(stroke);
    } else return;
    event.preventDefault();
  }

  return (
    <span className="cell-editor" ref={setBox}>
      <input
        autoFocus
        aria-label={label}
        aria-invalid={editing.refused?.cellId === typing.cellId}
        autoComplete="off"
        spellCheck={false}
        value={text}
        onChange={(event) => setText(event.target.value)}
        onFocus={({ target }) => target.setSelectionRange(text.length, text.length)}
        onKeyDown={onKeyDown}
        onBlur={() => {
          // A look at another window is not the end of the typing.
          if (!left.current && document.hasFocus() && !editing.commit(text)) editing.suspend();
        }}
      />
      {format.unit && !text.includes(format.unit) && <span>{format.unit}</span>}
      {labels && (
        <Popover anchor={box} className="menu" role="listbox" aria-label={label}>
          {labels.map((choice) => (
            <div
              key={choice}
              role="option"
              aria-selected={choice === text}
              onMouseDown={(event) => event.preventDefault()}
              onClick={() => editing.commit(choice) && leave()}
            >
              {choice}
            </div>
          ))}
        </Popover>
      )}
    </span>
  );
}
