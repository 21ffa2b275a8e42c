import { Group, Text, TextInput, Title } from '@mantine/core';
import { IconCheck, IconCircleHalf2, IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { dotted } from '#platform/browser/text';
import { Card, Tag } from '#platform/browser/ui';
import { type Asked, type Given, isAnswered, isChoice, readNumber } from '../domain';
import styles from './quizzes.module.css';
import { optionText, showExactly, showMarks, showNumberKey } from './words';

interface AskedProps {
  question: Asked;
  number: number;
  /** Without it, the answer is only shown. */
  onAnswer?(answer: Pick<Given, 'chosen' | 'typed'>): void;
  children?: ReactNode;
}

function Verdict({ question: { review, marks } }: { question: Asked }): ReactNode {
  const { t } = useTranslation('quizzes');
  if (!review) return null;

  const partly =
    review.earned > 0 ? ({ tone: 'yellow', icon: IconCircleHalf2 } as const) : ({ tone: 'red', icon: IconX } as const);
  const look = review.earned === marks ? ({ tone: 'green', icon: IconCheck } as const) : partly;

  return <Tag {...look}>{dotted(showMarks(review.earned, marks), review.isOverridden && t('byHand'))}</Tag>;
}

export function AskedCard({ question, number, onAnswer, children }: AskedProps): ReactNode {
  const { t } = useTranslation('quizzes');
  const { place, type, chosen, typed, review, marks } = question;
  const options = question.options.map((text, position) => ({ position, text: optionText(type, text, position) }));
  const key = review && (type === 'number' ? showNumberKey(review) : review.accepted.join(', '));

  function choose(position: number): void {
    const others = type === 'multiple' ? chosen.filter((one) => one !== position) : [];

    onAnswer?.({ typed: '', chosen: chosen.includes(position) ? others : [...others, position] });
  }

  return (
    <Card>
      <Group justify="space-between">
        <Title order={2}>{t('question', { number })}</Title>
        {review ? (
          <Verdict question={question} />
        ) : (
          <Text size="sm" c="dimmed">
            {dotted(type === 'multiple' && t('chooseAll'), t('worth', { count: marks, marks: showExactly(marks) }))}
          </Text>
        )}
      </Group>
      <fieldset className={styles.question}>
        <legend>{question.text}</legend>
        {options.map(({ position, text }) => (
          <label key={position} className={styles.option}>
            <input
              type={type === 'multiple' ? 'checkbox' : 'radio'}
              name={`question-${place}`}
              disabled={!onAnswer}
              checked={chosen.includes(position)}
              onChange={() => choose(position)}
            />
            <span>{text}</span>
            {review?.correct.includes(position) && (
              <Tag tone="green" icon={IconCheck}>
                {t('right')}
              </Tag>
            )}
          </label>
        ))}
        {!isChoice(question) && (
          <TextInput
            aria-label={t('answer')}
            placeholder={onAnswer && t(type === 'number' ? 'typeNumber' : 'answer')}
            readOnly={!onAnswer}
            maxLength={500}
            autoComplete="off"
            spellCheck={false}
            error={
              onAnswer && type === 'number' && isAnswered(question) && readNumber(typed) === undefined && t('notNumber')
            }
            value={typed}
            onChange={(event) => onAnswer?.({ chosen: [], typed: event.currentTarget.value })}
          />
        )}
      </fieldset>
      {key && <Text size="sm">{`${t('correct')}: ${key}`}</Text>}
      {children}
    </Card>
  );
}
