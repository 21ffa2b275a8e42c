import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import type { ListedLink } from './link-list';
import styles from './tiles.module.css';

/** A `LinkList` for many short names. */
export function Tiles({ label, links }: { label: string; links: (ListedLink | false)[] }): ReactNode {
  return (
    <ul className={styles.tiles} aria-label={label}>
      {links
        .filter((link) => !!link)
        .map(({ to, icon: TileIcon, title }) => (
          <li key={to}>
            <Link to={to}>
              <TileIcon aria-hidden />
              {title}
            </Link>
          </li>
        ))}
    </ul>
  );
}
