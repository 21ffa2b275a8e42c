import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { dotted } from '#platform/browser/text';
import { List, Loaded, Row, Section, Tag } from '#platform/browser/ui';
import { api } from './api';
import { showGpa } from './words';

export function AdviseesSection(): ReactNode {
  const { t } = useTranslation(['grades', 'advising']);

  return (
    <Section title={t('advising:advisees')}>
      <Loaded query={useQuery(api.query('GET /advisees'))}>
        {({ advisees }) => (
          <List empty={t('advising:noAdvisees')}>
            {advisees.map(({ id, name, externalId, gpa, earnedCredits, projectConfirmedAt }) => (
              <Row
                key={id}
                title={name}
                detail={dotted(
                  externalId,
                  t('creditCount', { count: earnedCredits }),
                  projectConfirmedAt && t('advising:eligible'),
                )}
                tag={gpa !== null && <Tag tone="blue">{t('gpaIs', { gpa: showGpa(gpa) })}</Tag>}
                link={{ to: '/records/$personId', params: { personId: id } }}
              />
            ))}
          </List>
        )}
      </Loaded>
    </Section>
  );
}
