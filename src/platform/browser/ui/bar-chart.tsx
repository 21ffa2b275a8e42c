import type { ReactNode } from 'react';
import { useFormats } from '../text';
import styles from './bar-chart.module.css';

interface BarChartProps {
  label: string;
  bars: readonly { label: string; value: number }[];
  /** For categories, each of which is named. Otherwise they are spans of time, and the last is not over. */
  isLabelled?: boolean;
}

export function BarChart({ label, bars, isLabelled }: BarChartProps): ReactNode {
  const formats = useFormats();
  const most = Math.max(1, ...bars.map(({ value }) => value));
  const drawn = bars.map((bar, place) => ({ ...bar, place, text: `${bar.label}: ${formats.number(bar.value)}` }));

  return (
    <div
      className={styles.chart}
      data-labelled={isLabelled}
      role="img"
      aria-label={`${label}. ${drawn.map(({ text }) => text).join(', ')}`}
    >
      <div className={styles.scale}>
        <span>{formats.number(most)}</span>
        <span>0</span>
      </div>
      <div className={styles.bars}>
        {drawn.map(({ place, value, text }) => (
          <i key={place} title={text} style={{ height: `${(100 * value) / most}%` }} />
        ))}
      </div>
      <div className={styles.axis}>
        {drawn
          .filter(({ place }) => isLabelled || place === 0 || place === bars.length - 1)
          .map((bar) => (
            <span key={bar.place}>{bar.label}</span>
          ))}
      </div>
    </div>
  );
}

/** A number that is the point of its card, with what it counts. */
export function Figure({ value, children }: { value: string; children: ReactNode }): ReactNode {
  return (
    <div>
      <span className={styles.figure}>{value}</span> {children}
    </div>
  );
}

export function Meter({ label, value, most }: { label: string; value: number; most: number }): ReactNode {
  return <progress className={styles.meter} aria-label={label} value={Math.min(value, most)} max={most} />;
}
