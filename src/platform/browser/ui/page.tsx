import { ActionIcon, Title } from '@mantine/core';
import { IconArrowLeft } from '@tabler/icons-react';
import { type LinkProps, useCanGoBack, useRouter } from '@tanstack/react-router';
import { createContext, type ReactNode, use, useEffect } from 'react';
import { useTranslation } from 'react-i18next';
import styles from './page.module.css';

interface PageProps {
  title: string;
  /** In place of a title that names a person: the browser writes this to its history, unencrypted. */
  tabTitle?: string;
  subtitle?: ReactNode;
  /** Where the back button leads: a place, or back through the history. */
  back?: LinkProps | 'history';
  actions?: ReactNode;
  /** A state, which on a phone stands under the actions and leaves the title its room. */
  badge?: ReactNode;
  /** For forms and short lists, which read badly when stretched. */
  narrow?: boolean;
  children: ReactNode;
}

/** What the app puts beside every page's title. */
export const PageTools = createContext<ReactNode>(null);

function BackButton({ back }: { back: LinkProps | 'history' }): ReactNode {
  const { t } = useTranslation();
  const router = useRouter();
  const canGoBack = useCanGoBack();

  function goBack(): void {
    if (back === 'history' && canGoBack) router.history.back();
    else router.navigate(back === 'history' ? { to: '/' } : back);
  }

  return (
    <ActionIcon className={styles.back} aria-label={t('back')} onClick={goBack}>
      <IconArrowLeft aria-hidden />
    </ActionIcon>
  );
}

export function useDocumentTitle(title: string): void {
  useEffect(() => {
    document.title = `${title} · Adsum`;
  }, [title]);
}

export function Page({ title, tabTitle, subtitle, back, actions, badge, narrow, children }: PageProps): ReactNode {
  useDocumentTitle(tabTitle ?? title);

  return (
    <div className={styles.page} data-narrow={narrow}>
      <header className={badge ? styles.badged : styles.header} data-back={Boolean(back)}>
        {back && <BackButton back={back} />}
        <div className={styles.titles}>
          <div className={styles.title}>
            <Title order={1}>{title}</Title>
            {use(PageTools)}
          </div>
          {subtitle && <div className={styles.subtitle}>{subtitle}</div>}
        </div>
        {badge && <div className={styles.badge}>{badge}</div>}
        {actions && <div className={styles.actions}>{actions}</div>}
      </header>
      {children}
    </div>
  );
}

interface SectionProps {
  title?: string;
  hint?: string;
  action?: ReactNode;
  children: ReactNode;
}

export function Section({ title, hint, action, children }: SectionProps): ReactNode {
  return (
    <section className={styles.section}>
      {title && (
        <div className={styles.sectionHeader}>
          <div className={styles.titles}>
            <Title order={2}>{title}</Title>
            {hint && <div className={styles.subtitle}>{hint}</div>}
          </div>
          {action}
        </div>
      )}
      {children}
    </section>
  );
}

export function Card({ children }: { children: ReactNode }): ReactNode {
  return <div className={styles.card}>{children}</div>;
}

interface ColumnsProps {
  min?: number;
  /** Fills one column and then the next, which leaves no holes between sections of unequal height. */
  flow?: boolean;
  /** Makes cards beside each other equally tall. */
  stretch?: boolean;
  children: ReactNode;
}

/** Side by side where there is room for each to be at least `min` pixels wide. */
export function Columns({ min = 340, flow, stretch, children }: ColumnsProps): ReactNode {
  const style = flow
    ? { columnWidth: min }
    : { gridTemplateColumns: `repeat(auto-fit, minmax(min(${min}px, 100%), 1fr))` };

  return (
    <div className={flow ? styles.flow : styles.columns} style={style} data-stretch={stretch}>
      {children}
    </div>
  );
}

/** A row of controls that wraps. A search box in it takes the spare width. */
export function Toolbar({ spread, children }: { spread?: boolean; children: ReactNode }): ReactNode {
  return (
    <div className={styles.toolbar} data-spread={spread}>
      {children}
    </div>
  );
}
