import { NativeSelect } from '@mantine/core';
import { IconTrophy } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Classroom } from '#features/classroom/domain';
import { useLock } from '#features/levels/browser';
import { useFields, useViewer } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import { AddButton, EmptyState, List, Page, Pages, Row, Section, Toolbar, useDialog } from '#platform/browser/ui';
import type { QuizSummary } from '../domain';
import { api } from './api';
import { DetailsDialog } from './details-dialog';
import { StateTag } from './words';

function QuizList({ quizzes }: { quizzes: QuizSummary[] }): ReactNode {
  const { t } = useTranslation('quizzes');
  const [formats, { zone }] = [useFormats(), useViewer().site];

  return (
    <List empty={t('none')}>
      {quizzes.map((quiz) => (
        <Row
          key={quiz.id}
          title={quiz.title}
          detail={dotted(quiz.field || t(`kinds.${quiz.kind}`), formats.moments(quiz.opensAt, quiz.closesAt, zone))}
          tag={<StateTag quiz={quiz} />}
          link={{ to: '/quizzes/$quizId', params: { quizId: quiz.id } }}
        />
      ))}
    </List>
  );
}

export function QuizzesSection({ classroom: { id, canManage, archived } }: { classroom: Classroom }): ReactNode {
  const { t } = useTranslation('quizzes');
  const [dialog, open] = useDialog();
  const add = (
    <AddButton
      short
      variant="default"
      label={t('add')}
      onClick={() => open((close) => <DetailsDialog classId={id} onClose={close} />)}
    />
  );

  return (
    <Section title={t('title')} action={canManage && !archived && add}>
      <Pages<QuizSummary>
        queryKey={['quizzes', id]}
        load={(_, offset) => api.call('GET /classes/:id/quizzes', { params: { id }, query: { offset } })}
        empty={<QuizList quizzes={[]} />}
      >
        {(quizzes) => <QuizList quizzes={quizzes} />}
      </Pages>
      {dialog}
    </Section>
  );
}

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
