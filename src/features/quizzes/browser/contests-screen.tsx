import { NativeSelect } from '@mantine/core';
import { IconTrophy } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useLock } from '#features/levels/browser';
import { useFields } from '#platform/browser/state';
import { AddButton, EmptyState, Page, Pages, Toolbar, useDialog } from '#platform/browser/ui';
import type { QuizSummary } from '../domain';
import { api } from './api';
import { DetailsDialog } from './details-dialog';
import { QuizList } from './quiz-list';

export function ContestsScreen(): ReactNode {
  const { t } = useTranslation('quizzes');
  const { values, bind } = useFields({ field: '' });
  const [[dialog, open], lock] = [useDialog(), useLock('contests')];
  const { fields = [] } = useQuery(api.query('GET /contests')).data ?? {};

  return (
    <Page title={t('contests')} back={{ to: '/community' }} narrow>
      <Toolbar spread>
        {fields.length > 0 && (
          <NativeSelect
            aria-label={t('field')}
            data={[{ value: '', label: t('allFields') }, ...fields]}
            {...bind('field')}
          />
        )}
        {lock.isOpen && (
          <AddButton
            label={t('addContest')}
            onClick={() => open((close) => <DetailsDialog classId={null} onClose={close} />)}
          />
        )}
      </Toolbar>
      <Pages<QuizSummary>
        queryKey={['contests', values]}
        load={(_, offset) => api.call('GET /contests', { query: { ...values, offset } })}
        empty={<EmptyState icon={IconTrophy} title={t('noContests')} text={t('noContestsText')} />}
      >
        {(quizzes) => <QuizList quizzes={quizzes} />}
      </Pages>
      {lock.notice}
      {dialog}
    </Page>
  );
}
