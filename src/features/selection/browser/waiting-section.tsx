import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useViewer } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import { List, Loaded, Row, Section, useFirstItems } from '#platform/browser/ui';
import { api } from './api';

/** `isQuiet` shows it only while something waits. */
export function WaitingSection({ isQuiet }: { isQuiet?: boolean }): ReactNode {
  const { t } = useTranslation(['selection', 'advising']);
  const [{ zone }, formats] = [useViewer().site, useFormats()];
  const query = useQuery(api.query('GET /selection-queue'));
  const [shown, more] = useFirstItems(query.data?.waiting ?? [], 10);

  if (isQuiet && shown.length === 0) return null;

  return (
    <Section title={t('waiting')}>
      <Loaded query={query}>
        {() => (
          <List empty={t('noneWaiting')}>
            {shown.map(({ id: personId, termId, name, term, submittedAt, advisor }) => (
              <Row
                key={personId + termId}
                title={name}
                detail={dotted(term, formats.moment(submittedAt, zone), advisor ?? t('advising:noAdvisor'))}
                link={{ to: '/selections/$personId/$termId', params: { personId, termId } }}
              />
            ))}
          </List>
        )}
      </Loaded>
      {more}
    </Section>
  );
}
