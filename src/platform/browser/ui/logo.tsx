import type { ReactNode } from 'react';
import { API_PREFIX } from '#core/contract';
import { usePicture } from '#platform/browser/shell';
import styles from './shell.module.css';

/** The site's own, if it has one. */
export function Logo({ logoId }: { logoId?: string | null }): ReactNode {
  const own = usePicture(logoId ? `${API_PREFIX}/logos/${logoId}` : undefined);

  return (
    <span className={styles.logo}>
      <img src={own ?? '/icon.svg'} alt="" width={34} height={34} />
      Adsum
    </span>
  );
}
