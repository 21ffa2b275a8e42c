import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useViewer } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import { List, Row } from '#platform/browser/ui';
import type { QuizSummary } from '../domain';
import { StateTag } from './words';

export function QuizList({ quizzes }: { quizzes: QuizSummary[] }): ReactNode {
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
