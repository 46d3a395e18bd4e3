import { Check, type LucideIcon } from 'lucide-react';
import { useEffect, useId, useRef, useState, type KeyboardEvent, type ReactNode } from 'react';
import { Button } from './button.tsx';
import { Popover } from './popover.tsx';

export interface MenuItem {
  readonly label: string;
  readonly icon?: LucideIcon;
  /** Set on each of a set of alternatives. */
  readonly checked?: boolean;
  readonly danger?: boolean;
  readonly run: () => void;
}

interface Props {
  readonly label: string;
  readonly icon?: LucideIcon;
  readonly kind?: 'plain' | 'quiet';
  readonly align?: 'start' | 'end';
  /** Blocks of items, with a rule between them. A false item is left out. */
  readonly groups: readonly (readonly (MenuItem | false)[])[];
  /** The face of its button. */
  readonly children?: ReactNode;
}

export function Menu({ label, icon, kind, align, groups, children }: Props): ReactNode {
  const [open, setOpen] = useState(false);
  const id = useId();
  const whole = useRef<HTMLSpanElement>(null);
  const buttons = (): HTMLElement[] => [...whole.current!.querySelectorAll('button')];

  useEffect(() => {
    if (!open) return undefined;
    const frame = requestAnimationFrame(() => buttons()[1]?.focus({ preventScroll: true }));
    return () => cancelAnimationFrame(frame);
  }, [open]);

  function close(): void {
    buttons()[0]!.focus();
    setOpen(false);
  }

  function onKeyDown(event: KeyboardEvent): void {
    const items = buttons().slice(1);
    const at = items.indexOf(event.target as HTMLElement);

    if (event.key === 'Escape') close();
    else if (event.key === 'ArrowDown') items[(at + 1) % items.length]?.focus();
    else if (event.key === 'ArrowUp') items.at(at - 1)?.focus();
    else return;
    event.preventDefault();
  }

  const blocks = groups.map((group) => group.filter((item) => item !== false));

  return (
    <span
      ref={whole}
      className="menu-anchor"
      onBlur={({ relatedTarget }) => whole.current?.contains(relatedTarget) || setOpen(false)}
    >
      <Button
        id={id}
        icon={icon}
        kind={kind}
        label={label}
        aria-haspopup="menu"
        aria-expanded={open}
        onClick={() => setOpen(!open)}
      >
        {children}
      </Button>
      {open && (
        <Popover
          anchor={id}
          align={align}
          className="menu"
          role="menu"
          aria-label={label}
          onKeyDown={onKeyDown}
          onMouseDown={(event) => event.preventDefault()}
        >
          {blocks.map(
            (items, block) =>
              items.length > 0 && (
                <div key={block} role="group">
                  {items.map((item, index) => (
                    <Item key={index} item={item} onChosen={close} />
                  ))}
                </div>
              ),
          )}
        </Popover>
      )}
    </span>
  );
}

function Item({ item, onChosen }: { item: MenuItem; onChosen: () => void }): ReactNode {
  const Icon = item.checked ? Check : item.icon;
  return (
    <button
      type="button"
      role={item.checked === undefined ? 'menuitem' : 'menuitemradio'}
      aria-checked={item.checked}
      tabIndex={-1}
      data-danger={item.danger}
      onClick={() => {
        onChosen();
        item.run();
      }}
    >
      {Icon ? <Icon /> : <span className="lucide" />}
      <span className="truncated">{item.label}</span>
    </button>
  );
}
