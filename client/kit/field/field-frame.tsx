import { RotateCcw } from 'lucide-react';
import { use, type ReactNode } from 'react';
import { Button } from '../control/button.tsx';
import { RefusalTip } from '../control/popover.tsx';
import { activityMarks, SurroundingsContext } from '../surroundings.ts';
import type { Bound, FieldProps } from './binding.ts';
import { RationaleButton } from './rationale-button.tsx';
import './field.css';

interface Props<V> {
  /** The id of the control inside. */
  readonly id: string;
  readonly kind: 'number' | 'date' | 'text' | 'select' | 'segmented' | 'toggle';
  readonly field: FieldProps<V>;
  readonly bound: Bound<V>;
  readonly children: ReactNode;
}

/** What surrounds every control: its label, where its value comes from, reset and rationale. */
export function FieldFrame<V>({ id, kind, field, bound, children }: Props<V>): ReactNode {
  const { activity, visit } = use(SurroundingsContext);
  const { label, hint, path, fallback, rationale } = field;
  const typed = bound.value !== null;

  function reset(): void {
    document.getElementById(id)?.focus();
    void bound.change(null);
  }

  return (
    <div
      className="field"
      data-kind={kind}
      data-shared={path && true}
      data-fallback={!typed || undefined}
    >
      <label
        id={`${id}-label`}
        htmlFor={id}
        className={field.hideLabel ? 'visually-hidden' : 'field-label'}
      >
        {label}
        {hint && <small>{hint}</small>}
      </label>
      <div
        id={`${id}-box`}
        className="field-box"
        onFocus={() => path !== undefined && visit(path)}
        onBlur={() => path !== undefined && visit(null)}
        {...activityMarks(path === undefined ? undefined : activity.get(path))}
      >
        {children}
      </div>
      {(fallback ?? rationale) && (
        <div className="field-aside">
          {fallback && (
            <span className="field-source">
              {typed ? (isTyped(kind) ? 'typed' : 'chosen') : fallback.source.toLowerCase()}
              {typed && !bound.locked && (
                <Button icon={RotateCcw} label={`Reset ${label}`} onClick={reset} />
              )}
            </span>
          )}
          {rationale && <RationaleButton subject={label} rationale={rationale} />}
        </div>
      )}
      {rationale?.text && !field.hideLabel && (
        <p className="field-rationale quote">{rationale.text}</p>
      )}
      {bound.problem && <RefusalTip anchor={`${id}-box`} message={bound.problem} />}
    </div>
  );
}

function isTyped(kind: Props<unknown>['kind']): boolean {
  return kind === 'number' || kind === 'date' || kind === 'text';
}
