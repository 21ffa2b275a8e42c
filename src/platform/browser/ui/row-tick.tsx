import type { ReactNode } from 'react';
import styles from './row-tick.module.css';

/** A checkbox that leads a row. Without `onChange` it only keeps the place of one. */
export function RowTick({
  label,
  isTicked,
  isDisabled,
  onChange,
}: {
  label: string;
  isTicked: boolean;
  isDisabled?: boolean;
  onChange?(): void;
}): ReactNode {
  if (!onChange) return <span className={styles.tick} />;

  return (
    <label className={styles.tick}>
      <input type="checkbox" aria-label={label} checked={isTicked} disabled={isDisabled} onChange={onChange} />
    </label>
  );
}
