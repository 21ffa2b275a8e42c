import type { Icon } from '@tabler/icons-react';
import { Link, type LinkProps } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import styles from './count-link.module.css';

/** An icon that leads to what is unread. The label must say the count too. */
export function CountLink({
  to,
  icon: CountIcon,
  label,
  count,
}: {
  to: LinkProps['to'];
  icon: Icon;
  label: string;
  count: number;
}): ReactNode {
  return (
    <Link to={to} className={styles.link} aria-label={label}>
      <CountIcon aria-hidden />
      {count > 0 && <span>{Math.min(count, 99)}</span>}
    </Link>
  );
}
