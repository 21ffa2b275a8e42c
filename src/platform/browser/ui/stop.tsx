import { Activity, type ReactNode } from 'react';
import { EmptyState } from './feedback';
import styles from './stop.module.css';

type StopProps = Omit<Parameters<typeof EmptyState>[0], 'level'>;

/** Fills the window with the reason that the app can't go on, and the way out. */
export function StopScreen(props: StopProps): ReactNode {
  return (
    <main className={styles.stop}>
      <EmptyState {...props} level={1} />
    </main>
  );
}

/** Shows `screen` while there is one. What it hides keeps what was typed, with its cameras and dialogs closed. */
export function Stopped({ screen, children }: { screen: ReactNode; children: ReactNode }): ReactNode {
  return (
    <>
      <Activity mode={screen ? 'hidden' : 'visible'}>{children}</Activity>
      {screen}
    </>
  );
}
