import { IconAlertTriangle, IconCheck, IconPlayerPause, IconRefresh } from '@tabler/icons-react';
import type { UseQueryResult } from '@tanstack/react-query';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useViewer } from '#platform/browser/state';
import { dotted, reasonText, useFormats } from '#platform/browser/text';
import { List, Loaded, Row, Section, Tag } from '#platform/browser/ui';
import type { Run } from '../domain';
import { api } from './api';
import { useCountsText } from './counts';
import styles from './progress.module.css';

const LOOKS = {
  running: { tone: 'blue', icon: IconRefresh },
  done: { tone: 'green', icon: IconCheck },
  failed: { tone: 'red', icon: IconAlertTriangle },
  interrupted: { tone: 'yellow', icon: IconPlayerPause },
} as const;

type Subject = { kind: Run['kind'] } | { classId: string };

function useRuns(subject: Subject, isExpected = false): UseQueryResult<{ runs: Run[] }> {
  const query =
    'kind' in subject
      ? api.query('GET /runs', { query: subject })
      : api.query('GET /classes/:id/runs', { params: { id: subject.classId } });

  return useQuery({
    ...query,
    refetchInterval: ({ state }) => (isExpected || state.data?.runs.some((run) => run.state === 'running')) && 1000,
  });
}

/** For as long as a request of this screen is at work on a run. */
export function RunProgress(subject: Subject): ReactNode {
  const { t } = useTranslation('connections');
  const percent = useRuns(subject, true).data?.runs.find(({ state }) => state === 'running')?.percent ?? 0;

  return (
    <progress className={styles.progress} aria-label={t('states.running')} max={100} value={percent || undefined} />
  );
}

export function RunHistory(subject: Subject): ReactNode {
  const { t } = useTranslation('connections');
  const [formats, { zone }, inWords] = [useFormats(), useViewer().site, useCountsText()];

  function outcomeOf({ state, percent, counts, failure }: Run): string {
    if (state === 'done') return inWords(counts);

    return failure ? reasonText(failure) : formats.percent(percent);
  }

  return (
    <Section title={t('history')}>
      <Loaded query={useRuns(subject)}>
        {({ runs }) => (
          <List empty={t('noRuns')}>
            {runs.map((run) => (
              <Row
                key={run.id}
                title={dotted(
                  t(`actions.${run.action}`),
                  'kind' in subject ? run.className : run.kind !== 'marks' && run.kind.toUpperCase(),
                )}
                detail={dotted(formats.moment(run.startedAt, zone), outcomeOf(run))}
                tag={<Tag {...LOOKS[run.state]}>{t(`states.${run.state}`)}</Tag>}
              />
            ))}
          </List>
        )}
      </Loaded>
    </Section>
  );
}
