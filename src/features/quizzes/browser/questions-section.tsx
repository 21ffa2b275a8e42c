import { Group, Text } from '@mantine/core';
import { IconArrowUp, IconPencil, IconTrash } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { dotted, useFormats } from '#platform/browser/text';
import { ActionMenu, AddButton, Card, Meter, Prose, Section, useCommand, useDialog } from '#platform/browser/ui';
import { MOST_QUESTIONS, type Question, type Quiz, type Statistic } from '../domain';
import { api } from './api';
import { QuestionDialog } from './question-dialog';
import { changeQuiz } from './save-quiz';
import { optionText, showMarks, showNumberKey } from './words';

function keyOf(question: Question): string {
  const { type, options } = question;
  const correct = options.flatMap(({ text, isCorrect }, place) =>
    isCorrect || type === 'short' ? optionText(type, text, place) : [],
  );

  return type === 'number' ? showNumberKey(question) : correct.join(', ');
}

function Spread({
  question,
  statistic,
  people,
}: {
  question: Question;
  statistic: Statistic;
  people: number;
}): ReactNode {
  const { t } = useTranslation('quizzes');
  const answers = statistic.answers.map((answer, place) => ({
    ...answer,
    place,
    text: optionText(question.type, answer.text, place),
  }));

  return (
    <>
      {answers.map(({ place, text, count, isCorrect }) => (
        <div key={place}>
          <Group justify="space-between" wrap="nowrap">
            <Text size="sm" fw={isCorrect ? 600 : undefined}>
              {dotted(text, isCorrect && t('right'))}
            </Text>
            <Text size="sm">{count}</Text>
          </Group>
          <Meter label={text} value={count} most={people} />
        </div>
      ))}
      <Text size="sm" c="dimmed">
        {t('spread', {
          right: statistic.fullyRight,
          people,
          blank: people - statistic.answered,
          average: showMarks(statistic.average, question.marks),
        })}
      </Text>
    </>
  );
}

export function QuestionsSection({ quiz }: { quiz: Quiz }): ReactNode {
  const { t } = useTranslation(['quizzes', 'common']);
  const [[dialog, open], run, formats] = [useDialog(), useCommand(), useFormats()];
  const { data } = useQuery({
    ...api.query('GET /quizzes/:id/statistics', { params: { id: quiz.id } }),
    enabled: quiz.isBegun,
  });

  const questions = quiz.questions ?? [];
  const placed = questions.map((question, place) => ({
    question,
    place,
    statistic: data?.people ? data.questions[place] : undefined,
  }));
  const edit = (place: number): void => open((close) => <QuestionDialog quiz={quiz} place={place} onClose={close} />);
  const replace = (next: Question[], message?: string): void =>
    run(
      () => changeQuiz(quiz, { questions: next }),
      message,
      () => changeQuiz({ ...quiz, version: quiz.version + 1 }, { questions }),
    );

  return (
    <Section title={t('questions')} hint={quiz.isBegun ? t('begun') : undefined}>
      {placed.map(({ question, place, statistic }) => (
        <Card key={place}>
          <Group justify="space-between" wrap="nowrap" align="flex-start">
            <div>
              <Prose>{`${place + 1}. ${question.text}`}</Prose>
              <Text size="sm" c="dimmed">
                {dotted(
                  t(`types.${question.type}`),
                  t('worth', { count: question.marks, marks: formats.number(question.marks) }),
                  keyOf(question),
                )}
              </Text>
            </div>
            <ActionMenu
              name={t('question', { number: place + 1 })}
              actions={[
                { label: t('common:edit'), icon: IconPencil, run: () => edit(place) },
                !quiz.isBegun &&
                  place > 0 && {
                    label: t('moveUp'),
                    icon: IconArrowUp,
                    run: () => replace(questions.toSpliced(place, 1).toSpliced(place - 1, 0, question)),
                  },
                !quiz.isBegun && {
                  label: t('common:remove'),
                  icon: IconTrash,
                  run: () => replace(questions.toSpliced(place, 1), t('questionRemoved')),
                },
              ]}
            />
          </Group>
          {statistic && <Spread question={question} statistic={statistic} people={data?.people ?? 0} />}
        </Card>
      ))}
      {!quiz.isBegun && questions.length < MOST_QUESTIONS && (
        <AddButton variant="default" label={t('addQuestion')} onClick={() => edit(questions.length)} />
      )}
      {dialog}
    </Section>
  );
}
