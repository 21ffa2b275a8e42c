import { ActionIcon, Group, NativeSelect, Textarea, TextInput } from '@mantine/core';
import { IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { listedIn } from '#core/text';
import { useFields } from '#platform/browser/state';
import { AddButton, Columns, FormDialog } from '#platform/browser/ui';
import { MOST_OPTIONS, QUESTION_TYPES, type Question, type Quiz, readNumber } from '../domain';
import styles from './quizzes.module.css';
import { changeQuiz } from './save-quiz';
import { optionText, showExactly } from './words';

type Options = Question['options'];

const BLANK = { text: '', isCorrect: false };

function startingOptions(type: Question['type']): Options {
  return type === 'true-false'
    ? [
        { text: 'True', isCorrect: true },
        { text: 'False', isCorrect: false },
      ]
    : [BLANK, BLANK];
}

function OptionFields({
  type,
  options,
  isFixed,
  onChange,
}: Pick<Question, 'type' | 'options'> & { isFixed: boolean; onChange(options: Options): void }): ReactNode {
  const { t } = useTranslation('quizzes');
  const rows = options.map((option, place) => ({ ...option, place, number: place + 1 }));

  function toggle(chosen: number): void {
    onChange(
      options.map((option, place) => ({
        ...option,
        isCorrect: type === 'multiple' ? option.isCorrect !== (place === chosen) : place === chosen,
      })),
    );
  }

  return (
    <fieldset className={styles.question}>
      <legend>{t('tickCorrect')}</legend>
      {rows.map(({ text, isCorrect, place, number }) => (
        <Group key={place} gap={4} wrap="nowrap">
          <label className={styles.key}>
            <input
              type={type === 'multiple' ? 'checkbox' : 'radio'}
              name="key"
              aria-label={t('isCorrect', { number })}
              checked={isCorrect}
              onChange={() => toggle(place)}
            />
          </label>
          {type === 'true-false' ? (
            optionText(type, text, place)
          ) : (
            <TextInput
              flex={1}
              aria-label={t('option', { number })}
              required
              maxLength={500}
              value={text}
              onChange={(event) => onChange(options.with(place, { isCorrect, text: event.currentTarget.value }))}
            />
          )}
          {!isFixed && options.length > 2 && (
            <ActionIcon
              aria-label={t('removeOption', { number })}
              onClick={() => onChange(options.toSpliced(place, 1))}
            >
              <IconX size={18} aria-hidden />
            </ActionIcon>
          )}
        </Group>
      ))}
      {!isFixed && options.length < MOST_OPTIONS && (
        <AddButton variant="subtle" label={t('addOption')} onClick={() => onChange([...options, BLANK])} />
      )}
    </fieldset>
  );
}

/** A `place` past the last question adds one. */
export function QuestionDialog({ quiz, place, onClose }: { quiz: Quiz; place: number; onClose(): void }): ReactNode {
  const { t } = useTranslation('quizzes');
  const questions = quiz.questions ?? [];
  const {
    type = 'single',
    text = '',
    marks = 1,
    options = startingOptions(type),
    number = null,
    tolerance = 0,
  } = questions[place] ?? {};
  const { values, set, bind } = useFields({
    ...{
      type,
      text,
      marks: String(marks),
      options,
      number: number === null ? '' : showExactly(number),
      tolerance: showExactly(tolerance),
    },
    accepted: type === 'short' ? options.map((option) => option.text).join('\n') : '',
  });
  const hasOptions = values.type !== 'number' && values.type !== 'short';

  function chooseType(type: Question['type']): void {
    const keepsOptions = [type, values.type].every((one) => one === 'single' || one === 'multiple');

    set({ type, options: keepsOptions ? values.options : startingOptions(type) });
  }

  function save(): Promise<unknown> {
    const accepted =
      values.type === 'short' ? listedIn(values.accepted, /\n/).map((text) => ({ text, isCorrect: true })) : [];
    const question = {
      ...{ ...values, marks: Number(values.marks), options: hasOptions ? values.options : accepted },
      number: values.type === 'number' ? (readNumber(values.number) ?? null) : null,
      tolerance: readNumber(values.tolerance || '0') ?? Number.NaN,
    };

    return changeQuiz(quiz, { questions: questions.toSpliced(place, 1, question) });
  }

  return (
    <FormDialog title={t('question', { number: place + 1 })} size="lg" onSubmit={save} onClose={onClose}>
      <Columns min={160}>
        <NativeSelect
          label={t('type')}
          disabled={quiz.isBegun}
          data={QUESTION_TYPES.map((value) => ({ value, label: t(`types.${value}`) }))}
          value={values.type}
          onChange={(event) => chooseType(event.currentTarget.value as Question['type'])}
        />
        <TextInput type="number" label={t('marks')} required min={0.01} max={100} step={0.01} {...bind('marks')} />
      </Columns>
      <Textarea label={t('wording')} required rows={2} maxLength={4000} data-autofocus {...bind('text')} />
      {hasOptions && (
        <OptionFields
          {...values}
          isFixed={quiz.isBegun || values.type === 'true-false'}
          onChange={(options) => set({ options })}
        />
      )}
      {values.type === 'number' && (
        <Columns min={160}>
          <TextInput label={t('correct')} required {...bind('number')} />
          <TextInput label={t('tolerance')} {...bind('tolerance')} />
        </Columns>
      )}
      {values.type === 'short' && (
        <Textarea label={t('accepted')} description={t('acceptedHint')} required rows={3} {...bind('accepted')} />
      )}
    </FormDialog>
  );
}
