import { Text } from '@mantine/core';
import { IconClock, IconUser } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useViewer } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import { List, Pages, Row, Section, Stamp, Tag } from '#platform/browser/ui';
import type { Quiz, Rank, Result } from '../domain';
import { api } from './api';
import { showDuration, showMarks } from './words';

export function AttemptRow({
  title,
  attempt,
  maximum,
}: {
  title: string;
  attempt: Omit<Result, 'student'>;
  maximum: number;
}): ReactNode {
  const { t } = useTranslation('quizzes');
  const moment = useFormats().moment(attempt.startedAt, useViewer().site.zone);
  const outcome = attempt.score === null ? t('scoreLater') : showMarks(attempt.score, maximum);

  return (
    <Row
      title={title}
      detail={moment}
      tag={
        attempt.isRunning ? (
          <Tag tone="yellow" icon={IconClock}>
            {t('running')}
          </Tag>
        ) : (
          <Tag>{outcome}</Tag>
        )
      }
      link={{ to: '/attempts/$attemptId', params: { attemptId: attempt.id } }}
    />
  );
}

export function ResultsSection({ quiz: { id, maximum } }: { quiz: Quiz }): ReactNode {
  const { t } = useTranslation('quizzes');

  return (
    <Section title={t('results')}>
      <Pages<Result>
        queryKey={['results', id]}
        load={(_, offset) => api.call('GET /quizzes/:id/attempts', { params: { id }, query: { offset } })}
        empty={null}
      >
        {(results) => (
          <List>
            {results.map((result) => (
              <AttemptRow key={result.id} title={result.student.name} attempt={result} maximum={maximum} />
            ))}
          </List>
        )}
      </Pages>
    </Section>
  );
}

export function RankingSection({ quiz: { id, maximum } }: { quiz: Quiz }): ReactNode {
  const { t } = useTranslation('quizzes');
  const viewer = useViewer();

  return (
    <Section title={t('ranking')}>
      <Pages<Rank>
        queryKey={['ranking', id]}
        load={(_, offset) => api.call('GET /quizzes/:id/ranking', { params: { id }, query: { offset } })}
        empty={<Text c="dimmed">{t('rankingLater')}</Text>}
      >
        {(ranks) => (
          <List label={t('ranking')}>
            {ranks.map(({ rank, student, score, seconds }) => (
              <Row
                key={student.id}
                lead={<Stamp top={String(rank)} bottom="" />}
                title={student.name}
                detail={dotted(showMarks(score, maximum), showDuration(seconds))}
                tag={
                  student.id === viewer.id && (
                    <Tag tone="blue" icon={IconUser}>
                      {t('you')}
                    </Tag>
                  )
                }
              />
            ))}
          </List>
        )}
      </Pages>
    </Section>
  );
}
