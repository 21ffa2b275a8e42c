import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Classroom } from '#features/classroom/domain';
import { AddButton, Pages, Section, useDialog } from '#platform/browser/ui';
import type { QuizSummary } from '../domain';
import { api } from './api';
import { DetailsDialog } from './details-dialog';
import { QuizList } from './quiz-list';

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
