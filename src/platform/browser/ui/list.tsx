import { Button } from '@mantine/core';
import { IconChevronRight } from '@tabler/icons-react';
import { Link, type LinkProps } from '@tanstack/react-router';
import { type KeyboardEvent, type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import styles from './list.module.css';

const ROWS_AT_A_TIME = 100;

interface ListProps {
  label?: string;
  /** Said in place of a short list that has no rows. */
  empty?: string;
  onKeyDown?(event: KeyboardEvent): void;
  children: ReactNode[];
}

export function List({ label, empty, onKeyDown, children }: ListProps): ReactNode {
  return (
    <ul className={styles.list} aria-label={label} onKeyDown={onKeyDown}>
      {children.length > 0 ? children : <Row title={null} detail={empty} />}
    </ul>
  );
}

/** The first of many items, and the button that shows more of them. */
export function useFirstItems<Item>(items: readonly Item[], step = ROWS_AT_A_TIME): [Item[], ReactNode] {
  const { t } = useTranslation();
  const [count, setCount] = useState(step);

  const more = items.length > count && (
    <Button variant="subtle" onClick={() => setCount(count + step)}>
      {t('showMore')}
    </Button>
  );

  return [items.slice(0, count), more];
}

interface RowProps {
  title: ReactNode;
  detail?: ReactNode;
  /** A picture or a date before the text, and a tag after it. */
  lead?: ReactNode;
  tag?: ReactNode;
  link?: LinkProps;
  /** In place of a link, for a row that opens a dialog. */
  onClick?(): void;
  /** Controls, which stand outside the link. */
  before?: ReactNode;
  after?: ReactNode;
}

export function Row({ title, detail, lead, tag, link, onClick, before, after }: RowProps): ReactNode {
  const content = (
    <>
      {lead}
      <span className={styles.body}>
        <span className={styles.text}>
          <span className={styles.title}>{title}</span>
          {detail && <span className={styles.detail}>{detail}</span>}
        </span>
        {tag}
      </span>
      {(link || onClick) && !after && <IconChevronRight size={18} className={styles.chevron} aria-hidden />}
    </>
  );

  const unlinked = onClick ? (
    <button type="button" className={styles.main} onClick={onClick}>
      {content}
    </button>
  ) : (
    <div className={styles.main}>{content}</div>
  );

  return (
    <li className={styles.row}>
      {before}
      {link ? (
        <Link {...link} className={styles.main}>
          {content}
        </Link>
      ) : (
        unlinked
      )}
      {after && <div className={styles.after}>{after}</div>}
    </li>
  );
}

/** Two short lines that lead a row, such as a date or a time. */
export function Stamp({ top, bottom }: { top: string; bottom: string }): ReactNode {
  return (
    <span className={styles.stamp}>
      <strong>{top}</strong>
      <span>{bottom}</span>
    </span>
  );
}
