import { Button } from '@mantine/core';
import { IconCheck } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { dotted, useFormats } from '#platform/browser/text';
import { List, Row, Section, Tag, useCommand, useFirstItems } from '#platform/browser/ui';
import type { Inconsistency } from '../domain';
import { api } from './api';

export function Inconsistencies({ all }: { all: Inconsistency[] }): ReactNode {
  const { t } = useTranslation('supervision');
  const formats = useFormats();
  const run = useCommand();
  const [shown, more] = useFirstItems(
    all.toSorted((a, b) => Number(a.seen) - Number(b.seen)),
    10,
  );
  const setSeen = (id: string, seen: boolean) => (): Promise<unknown> =>
    api.call('PUT /sessions/:id/seen', { params: { id }, body: { seen } });

  return (
    <Section title={t('inconsistencies.title')} hint={t('inconsistencies.hint')}>
      <List empty={t('inconsistencies.none')}>
        {shown.map(({ id, className, startsAt, zone, period, takenBy, teachers, otherTeacher, wrongPeriod, seen }) => (
          <Row
            key={id}
            title={className}
            detail={
              <>
                <strong>{dotted(otherTeacher && t('otherTeacher'), wrongPeriod && t('wrongPeriod'))}</strong>
                <br />
                {dotted(
                  formats.moment(startsAt, zone),
                  period !== null && t('period', { period }),
                  t('takenBy', { names: takenBy.join(', ') }),
                  otherTeacher && teachers.length > 0 && t('inPlaceOf', { names: teachers.join(', ') }),
                )}
              </>
            }
            tag={seen && <Tag icon={IconCheck}>{t('inconsistencies.seen')}</Tag>}
            link={{ to: '/roll/$sessionId', params: { sessionId: id } }}
            after={
              !seen && (
                <Button
                  mr={8}
                  variant="default"
                  onClick={() => run(setSeen(id, true), t('inconsistencies.seen'), setSeen(id, false))}
                >
                  {t('inconsistencies.see')}
                </Button>
              )
            }
          />
        ))}
      </List>
      {more}
    </Section>
  );
}
