import type { ReactNode } from 'react';
import { useFormats } from '#platform/browser/text';
import styles from './figures.module.css';

/** The counts of a preview, each under its label. */
export function Figures({ figures }: { figures: [label: string, count: number][] }): ReactNode {
  const formats = useFormats();

  return (
    <dl className={styles.figures}>
      {figures.map(([label, count]) => (
        <div key={label}>
          <dt>{label}</dt>
          <dd>{formats.number(count)}</dd>
        </div>
      ))}
    </dl>
  );
}
