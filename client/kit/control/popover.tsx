import { autoUpdate, flip, hide, offset, shift, useFloating } from '@floating-ui/react-dom';
import { CircleAlert } from 'lucide-react';
import { useLayoutEffect, type ComponentProps, type ReactNode } from 'react';
import './control.css';

interface Props extends ComponentProps<'div'> {
  /** An element, or its id. */
  readonly anchor: HTMLElement | string | null;
  readonly align?: 'start' | 'end';
}

/** Floats beside its anchor in the top layer, where no scrolling panel or dialog can clip it. */
export function Popover({ anchor, align = 'start', className = '', ...rest }: Props): ReactNode {
  const { refs, elements, floatingStyles, middlewareData } = useFloating({
    strategy: 'fixed',
    placement: `bottom-${align}`,
    middleware: [offset(4), flip(), shift({ padding: 8 }), hide()],
    whileElementsMounted: autoUpdate,
  });
  const { setReference, setFloating } = refs;

  useLayoutEffect(() => {
    setReference(typeof anchor === 'string' ? document.getElementById(anchor) : anchor);
  });
  useLayoutEffect(() => elements.floating?.showPopover(), [elements.floating]);

  return (
    <div
      ref={setFloating}
      popover="manual"
      className={`popover screen-only ${className}`}
      style={{ ...floatingStyles, opacity: middlewareData.hide?.referenceHidden ? 0 : 1 }}
      {...rest}
    />
  );
}

/** Why a value was refused, beside the place where it was typed. */
export function RefusalTip({ anchor, message }: { anchor: string; message: string }): ReactNode {
  return (
    <Popover anchor={anchor} className="refusal-tip" role="alert">
      <CircleAlert />
      {message}
    </Popover>
  );
}
