import { Button, Group, Stack, Text, Title } from '@mantine/core';
import { IconLock } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useNavigate, useParams } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useArea, useViewer } from '#platform/browser/state';
import { dotted, reasonText, useFormats } from '#platform/browser/text';
import { Card, Columns, Form, List, Loaded, Notice, Page, Prose, Section, useCommand } from '#platform/browser/ui';
import type { Quiz } from '../domain';
import { api } from './api';
import { QuestionsSection } from './questions-section';
import { QuizActions } from './quiz-actions';
import { AttemptRow, RankingSection, ResultsSection } from './results';
import { changeQuiz } from './save-quiz';
import { StateTag } from './words';

function Start({ quiz: { id, refusal, ownAttempts } }: { quiz: Quiz }): ReactNode {
  const { t } = useTranslation('quizzes');
  const [navigate, isStudent] = [useNavigate(), useViewer().roles.includes('student')];
  const isRunning = ownAttempts.some((attempt) => attempt.isRunning);

  async function begin(): Promise<void> {
    const { id: attemptId } = await api.call('POST /quizzes/:id/attempts', { params: { id } });
    await navigate({ to: '/attempts/$attemptId', params: { attemptId } });
  }

  if (!isStudent) return null;
  if (refusal && !isRunning) return <Notice icon={IconLock}>{reasonText(refusal)}</Notice>;

  return (
    <Form wide submitLabel={t(isRunning ? 'goOn' : 'begin')} onSubmit={begin}>
      {null}
    </Form>
  );
}

function Terms({ quiz }: { quiz: Quiz }): ReactNode {
  const { t } = useTranslation('quizzes');
  const [run, formats, { zone }, hasPoints] = [useCommand(), useFormats(), useViewer().site, useArea('contests')];

  return (
    <Card>
      <Group gap="xs">
        <StateTag quiz={quiz} />
        <Title order={2}>{formats.moments(quiz.opensAt, quiz.closesAt, zone)}</Title>
      </Group>
      <Text c="dimmed">
        {dotted(
          t('questionCount', { count: quiz.questionCount }),
          quiz.minutes ? t('minuteCount', { count: quiz.minutes }) : t('noLimit'),
          t('attemptCount', { count: quiz.attempts }),
          hasPoints && quiz.kind !== 'quiz' && quiz.points > 0 && t('earns', { count: quiz.points }),
          quiz.minimumPoints > 0 && t('needsPoints', { count: quiz.minimumPoints }),
          quiz.requiredClass && t('needsClass', { name: quiz.requiredClass }),
        )}
      </Text>
      <Prose>{quiz.text}</Prose>
      {!quiz.canManage && <Start quiz={quiz} />}
      {!quiz.isPublished && quiz.questionCount > 0 && (
        <Button onClick={() => run(() => changeQuiz(quiz, { isPublished: true }), t('published'))}>
          {t('publish')}
        </Button>
      )}
    </Card>
  );
}

export function QuizScreen(): ReactNode {
  const { t } = useTranslation('quizzes');
  const { quizId: id } = useParams({ from: '/app/quizzes/$quizId' });
  // Someone who waits on this screen sees it open, and their score when it closes.
  const query = useQuery({ ...api.query('GET /quizzes/:id', { params: { id } }), refetchInterval: 10_000 });
  const { data } = query;

  return (
    <Page
      title={data?.title ?? t('kinds.quiz')}
      subtitle={data && dotted(t(`kinds.${data.kind}`), data.field)}
      actions={data && <QuizActions quiz={data} />}
      back="history"
    >
      <Loaded query={query}>
        {(quiz) => (
          <Columns min={400}>
            <Stack>
              <Terms quiz={quiz} />
              {quiz.ownAttempts.length > 0 && (
                <Section title={t('ownAttempts')}>
                  <List>
                    {quiz.ownAttempts.map((attempt, place) => (
                      <AttemptRow
                        key={attempt.id}
                        title={t('attempt', { number: place + 1 })}
                        attempt={attempt}
                        maximum={quiz.maximum}
                      />
                    ))}
                  </List>
                </Section>
              )}
              {quiz.canManage && quiz.isBegun && <ResultsSection quiz={quiz} />}
              {quiz.kind === 'contest' && quiz.isPublished && <RankingSection quiz={quiz} />}
            </Stack>
            {quiz.canManage && <QuestionsSection quiz={quiz} />}
          </Columns>
        )}
      </Loaded>
    </Page>
  );
}
