import { Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Link, useParams } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { CODE_SECONDS, codeAt, codeLink, comingWindow } from '#features/methods/domain';
import { idsOnRoll, type Lesson, WithRoll } from '#features/roll/browser';
import { syncNow, useLinkStatus, useNow } from '#features/sync/browser';
import { useWakeLock } from '#platform/browser/hardware';
import { serverOrigin } from '#platform/browser/shell';
import { ErrorNotice, Notice, QrCode, Toolbar, useDocumentTitle } from '#platform/browser/ui';
import { api } from './api';
import { arrivedIn } from './arrivals';
import styles from './check-in.module.css';
import { Countdown } from './countdown';

const NAMES_SHOWN = 5;

function Projector({ lesson }: { lesson: Lesson }): ReactNode {
  const { t } = useTranslation(['check-in', 'common']);
  const now = useNow(500);
  const link = useLinkStatus();
  const { session, carried, roll } = lesson;
  const [checkIn] = roll.checkIns;
  useDocumentTitle(carried.name);
  useWakeLock();

  const secret = useQuery({
    queryKey: ['code secret', checkIn?.id],
    // The server must have heard of the check-in first.
    queryFn: () => syncNow().then(() => api.call('GET /sessions/:id/code-secret', { params: session })),
    staleTime: 'static',
    refetchInterval: ({ state }) => !state.data && 3000,
  });

  const window = comingWindow(checkIn, now);
  // Until the device has measured the server's clock, its own may be wrong.
  const code = window?.isOpen && secret.data && link.state !== 'connecting' && codeAt(secret.data.secret, now);
  const arrivals = checkIn && window ? arrivedIn(lesson, checkIn, window.round) : [];

  return (
    <main className={styles.projector}>
      {code && <QrCode text={codeLink(serverOrigin(), session.id, code)} label={t('codeToScan')} size="88vmin" />}
      <div className={styles.side}>
        <h1>{carried.name}</h1>
        {checkIn && <Countdown checkIn={checkIn} />}
        {code && (
          <>
            <p>{t('projectorHelp', { address: new URL(serverOrigin()).host })}</p>
            <p className={styles.digits}>{code.digits.replace(/^.../, '$& ')}</p>
            <progress
              aria-label={t('codeTimeLeft')}
              max={CODE_SECONDS}
              value={CODE_SECONDS - ((Date.parse(now) / 1000) % CODE_SECONDS)}
            />
            <p role="status">
              <strong>{t('arrived', { arrived: arrivals.length, total: idsOnRoll(lesson).length })}</strong>
              <br />
              {arrivals
                .slice(0, NAMES_SHOWN)
                .map(({ person }) => person.name)
                .join(', ')}
            </p>
          </>
        )}
        {link.state === 'offline' ? (
          <Notice tone="yellow">{t('codeNeedsServer')}</Notice>
        ) : (
          <ErrorNotice error={window && secret.error} />
        )}
        <Toolbar>
          <Button
            variant="default"
            renderRoot={(props) => (
              <Link {...props} to="/check-in/$sessionId" params={{ sessionId: session.id }} replace />
            )}
          >
            {t('common:back')}
          </Button>
          {document.fullscreenEnabled && (
            <Button
              variant="default"
              onClick={() =>
                document.fullscreenElement ? document.exitFullscreen() : document.documentElement.requestFullscreen()
              }
            >
              {t('fullScreen')}
            </Button>
          )}
        </Toolbar>
      </div>
    </main>
  );
}

export function ProjectorScreen(): ReactNode {
  const { sessionId } = useParams({ from: '/projector/$sessionId' });

  return <WithRoll sessionId={sessionId}>{(view) => <Projector lesson={view} />}</WithRoll>;
}
