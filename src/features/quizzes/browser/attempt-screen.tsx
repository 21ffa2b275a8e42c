import { Button, Text, TextInput } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useQueryClient } from '@tanstack/react-query';
import { useParams } from '@tanstack/react-router';
import { type ReactNode, useEffect } from 'react';
import { useTranslation } from 'react-i18next';
import { Copied, discardRequests, useNow, useRequests } from '#features/sync/browser';
import { useFields, useViewer } from '#platform/browser/state';
import { reasonText, useFormats } from '#platform/browser/text';
import { BottomBar, Card, Figure, FormDialog, Loading, Notice, Page, useDialog } from '#platform/browser/ui';
import { type Asked, type Attempt, GRACE_SECONDS, isAnswered } from '../domain';
import { api } from './api';
import { AskedCard } from './asked-card';
import styles from './quizzes.module.css';
import { useAnswers } from './use-answers';
import { showDuration, showMarks } from './words';

const SECONDS_IN_A_DAY = 86_400;

function Running({ attempt, secondsLeft }: { attempt: Attempt; secondsLeft: number }): ReactNode {
  const { t } = useTranslation('quizzes');
  const { questions, answer, finish } = useAnswers(attempt);
  const [[dialog, open], unsent = [], formats, { zone }] = [
    useDialog(),
    useRequests(attempt.id),
    useFormats(),
    useViewer().site,
  ];
  if (!questions) return <Loading />;

  const blank = questions.filter((question) => !isAnswered(question)).length;
  const { refusal } = unsent.find(({ state }) => state === 'refused') ?? {};

  function confirm(): void {
    open((close) => (
      <FormDialog title={t('handIn')} submitLabel={t('handIn')} onSubmit={finish} onClose={close}>
        <Text>{t('handInText', { count: blank })}</Text>
      </FormDialog>
    ));
  }

  return (
    <>
      {refusal && (
        <Notice tone="red" icon={IconAlertTriangle}>
          {reasonText(refusal)}
        </Notice>
      )}
      {questions.map((question, position) => (
        <AskedCard
          key={question.place}
          question={question}
          number={position + 1}
          onAnswer={(given) => answer(question, given)}
        />
      ))}
      <BottomBar>
        <div className={styles.clock}>
          <strong role="timer" aria-label={t('timeLeft')}>
            {secondsLeft < SECONDS_IN_A_DAY ? showDuration(secondsLeft) : formats.moment(attempt.endsAt, zone)}
          </strong>
          <span role="status">{t('unsent', { count: unsent.length })}</span>
        </div>
        <Button onClick={confirm}>{t('handIn')}</Button>
      </BottomBar>
      {dialog}
    </>
  );
}

function OverrideDialog({
  attemptId,
  question,
  onClose,
}: {
  attemptId: string;
  question: Asked;
  onClose(): void;
}): ReactNode {
  const { t } = useTranslation('quizzes');
  const { values, bind } = useFields({ marks: question.review?.isOverridden ? String(question.review.earned) : '' });
  const body = { place: question.place, marks: values.marks === '' ? null : Number(values.marks) };

  return (
    <FormDialog
      title={t('override')}
      onSubmit={() => api.call('PUT /attempts/:id/marks', { params: { id: attemptId }, body })}
      onClose={onClose}
    >
      <TextInput
        type="number"
        label={t('marks')}
        description={t('overrideHint')}
        min={0}
        max={question.marks}
        step={0.01}
        data-autofocus
        {...bind('marks')}
      />
    </FormDialog>
  );
}

function Ended({ attempt }: { attempt: Attempt }): ReactNode {
  const { t } = useTranslation('quizzes');
  const { id, quiz, score, canManage, isRunning } = attempt;
  const [[dialog, open], unsent = [], formats, { zone }] = [
    useDialog(),
    useRequests(id),
    useFormats(),
    useViewer().site,
  ];
  const lost = unsent.filter(({ state }) => state === 'refused').map((request) => request.id);
  const moment = formats.moment(quiz.closesAt, zone);

  return (
    <>
      {lost.length > 0 && (
        <Notice
          tone="yellow"
          action={
            <Button variant="default" onClick={() => discardRequests(lost)}>
              {t('understood')}
            </Button>
          }
        >
          {t('lost', { count: lost.length })}
        </Notice>
      )}
      <Card>
        {score !== null && <Figure value={showMarks(score, quiz.maximum)}>{t(isRunning ? 'running' : 'score')}</Figure>}
        {!attempt.questions[0]?.review && (
          <Text>{t(score === null && quiz.kind !== 'quiz' ? 'allLater' : 'answersLater', { moment })}</Text>
        )}
      </Card>
      {attempt.questions.map((question, position) => (
        <AskedCard key={question.place} question={question} number={position + 1}>
          {canManage && !isRunning && (
            <Button
              variant="default"
              onClick={() => open((close) => <OverrideDialog attemptId={id} question={question} onClose={close} />)}
            >
              {t('override')}
            </Button>
          )}
        </AskedCard>
      ))}
      {dialog}
    </>
  );
}

/** The clock here only shows the server's deadline. The teacher may move that, so it is read again now and then. */
function Sitting({ attempt }: { attempt: Attempt }): ReactNode {
  const queries = useQueryClient();
  const secondsLeft = Math.ceil((Date.parse(attempt.endsAt) - Date.parse(useNow(1000))) / 1000);
  const isOn = attempt.isRunning && secondsLeft > 0;
  const pause = isOn ? 30_000 : 3000;
  const isUnsettled = attempt.isRunning || secondsLeft > -2 * GRACE_SECONDS;

  useEffect(() => {
    const timer = isUnsettled ? setInterval(() => queries.invalidateQueries(), pause) : undefined;

    return () => clearInterval(timer);
  }, [isUnsettled, pause, queries]);

  return isOn && !attempt.canManage ? (
    <Running attempt={attempt} secondsLeft={secondsLeft} />
  ) : (
    <Ended attempt={attempt} />
  );
}

export function AttemptScreen(): ReactNode {
  const { attemptId: id } = useParams({ from: '/app/attempts/$attemptId' });

  return (
    <Copied name={`attempt ${id}`} query={api.query('GET /attempts/:id', { params: { id } })}>
      {(attempt) => (
        <Page
          title={attempt.quiz.title}
          subtitle={attempt.student.name}
          back={{ to: '/quizzes/$quizId', params: { quizId: attempt.quiz.id } }}
          narrow
        >
          <Sitting attempt={attempt} />
        </Page>
      )}
    </Copied>
  );
}
