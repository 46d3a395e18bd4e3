import type { LucideIcon } from 'lucide-react';
import { use, type ComponentProps, type ReactNode } from 'react';
import { SurroundingsContext } from '../surroundings.ts';
import './control.css';

interface Look {
  /** Default: `plain` with text, `quiet` for an icon alone. */
  readonly kind?: 'primary' | 'plain' | 'quiet' | 'danger';
  readonly icon?: LucideIcon;
}

interface Props extends Look, ComponentProps<'button'> {
  /** The name and tooltip of a button that shows only its icon. */
  readonly label?: string;
  /** It changes the book or the scenario, so viewers do not get it. */
  readonly edits?: boolean;
}

export function Button({ kind, icon: Icon, label, edits, children, ...rest }: Props): ReactNode {
  const { readOnly } = use(SurroundingsContext);
  if (edits && readOnly) return null;

  return (
    <button
      type="button"
      className="button"
      data-kind={kind ?? (children ? 'plain' : 'quiet')}
      data-square={children ? undefined : true}
      aria-label={label}
      title={label}
      {...rest}
    >
      {Icon && <Icon />}
      {children}
    </button>
  );
}

/** A link that looks like a button, for a file to download. */
export function LinkButton(props: Look & ComponentProps<'a'>): ReactNode {
  const { kind = 'plain', icon: Icon, children, ...rest } = props;
  return (
    <a className="button" data-kind={kind} {...rest}>
      {Icon && <Icon />}
      {children}
    </a>
  );
}
