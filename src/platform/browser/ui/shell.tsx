import { type Icon, IconSearch } from '@tabler/icons-react';
import { Link, type LinkProps, useLocation, useNavigate } from '@tanstack/react-router';
import { type ReactNode, useEffect, useLayoutEffect, useRef } from 'react';
import { useTranslation } from 'react-i18next';
import { signal, useSignal } from '#platform/browser/state';
import { Logo } from './logo';
import styles from './shell.module.css';

// Not a `:has()` rule, which would have the browser check the whole page at every change to a long list.
const hasBottomBar = signal(false);

export interface Destination {
  to: LinkProps['to'];
  label: string;
  icon: Icon;
  /** A phone has no room for it. */
  isSpare: boolean;
}

interface ShellProps {
  destinations: Destination[];
  /** Under the logo in the side bar. */
  siteName: string;
  logoId: string | null;
  notices: ReactNode;
  children: ReactNode;
}

function useSearchShortcut(): void {
  const navigate = useNavigate();

  useEffect(() => {
    function onKey(event: KeyboardEvent): void {
      // Leaving would lose what is typed in a dialog.
      if (event.key !== 'k' || !(event.ctrlKey || event.metaKey) || document.querySelector('dialog')) return;

      event.preventDefault();
      void navigate({ to: '/search' });
    }

    addEventListener('keydown', onKey);
    return () => removeEventListener('keydown', onKey);
  }, [navigate]);
}

/** A screen that belongs to no tab stays under the one that it was reached from. */
function useOpenTab(paths: Destination['to'][]): Destination['to'] {
  const here = useLocation({ select: ({ pathname }) => `/${pathname.split('/')[1]}` });
  const last = useRef<Destination['to']>(undefined);
  last.current = paths.find((path) => path === here) ?? last.current;

  return last.current;
}

/** Tabs at the bottom of a phone, and a side bar on a desktop. A screen with a `BottomBar` takes the tabs' place. */
export function Shell({ destinations, siteName, logoId, notices, children }: ShellProps): ReactNode {
  const { t } = useTranslation();
  const open = useOpenTab(['/search', ...destinations.map(({ to }) => to)]);
  useSearchShortcut();

  return (
    <div className={styles.shell} data-bar={useSignal(hasBottomBar)}>
      <nav className={styles.navigation} aria-label={t('navigation.label')}>
        <a className={styles.skip} href="#content">
          {t('navigation.skip')}
        </a>
        <div className={styles.brand}>
          <Logo logoId={logoId} />
          <span>{siteName}</span>
        </div>
        <Link
          to="/search"
          className={styles.tab}
          data-open={open === '/search'}
          data-spare
          aria-keyshortcuts="Control+K Meta+K"
        >
          <IconSearch size={24} stroke={1.8} aria-hidden />
          {t('navigation.search')}
        </Link>
        {destinations.map(({ to, label, icon: TabIcon, isSpare }) => (
          <Link key={to} to={to} className={styles.tab} data-open={to === open} data-spare={isSpare}>
            <TabIcon size={24} stroke={1.8} aria-hidden />
            {label}
          </Link>
        ))}
      </nav>
      <main id="content" className={styles.content}>
        <div className={styles.notices}>{notices}</div>
        {children}
      </main>
    </div>
  );
}

export function BottomBar({ children }: { children: ReactNode }): ReactNode {
  useLayoutEffect(() => {
    hasBottomBar.set(true);
    return () => hasBottomBar.set(false);
  }, []);

  return (
    <div className={styles.bottomBar}>
      <div>{children}</div>
    </div>
  );
}
