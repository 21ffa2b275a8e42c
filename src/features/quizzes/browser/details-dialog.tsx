import { Checkbox, NativeSelect, Textarea, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { daysAfter } from '#core/time';
import type { classContracts } from '#features/classes/domain';
import { deviceNow } from '#features/sync/browser';
import { createClient } from '#platform/browser/api';
import { type Fields, useArea, useFields } from '#platform/browser/state';
import { Columns, FormDialog, MomentInput, SuggestInput } from '#platform/browser/ui';
import { MOST_ATTEMPTS, type Quiz, type QuizDraft, STUDENT_CONTESTS } from '../domain';
import { api } from './api';
import { changeQuiz, createQuiz, draftOf } from './save-quiz';

const classes = createClient<typeof classContracts>();

interface DetailsProps {
  classId: string | null;
  quiz?: Quiz;
  /** Makes a new draft with the questions of `quiz`. */
  isCopy?: boolean;
  onClose(): void;
}

type Texts = Record<'field' | 'minimumPoints' | 'requiredClassId', string>;

function EntryFields({ bind }: Pick<Fields<Texts>, 'bind'>): ReactNode {
  const { t } = useTranslation('quizzes');
  const { fields = [] } = useQuery(api.query('GET /contests')).data ?? {};
  const own = useQuery(classes.query('GET /classes')).data?.classes ?? [];

  return (
    <>
      <SuggestInput label={t('field')} required maxLength={80} suggestions={fields} {...bind('field')} />
      <Columns min={180}>
        <TextInput type="number" label={t('minimumPoints')} required min={0} {...bind('minimumPoints')} />
        <NativeSelect
          label={t('openTo')}
          data={[{ value: '', label: t('allStudents') }, ...own.map(({ id, name }) => ({ value: id, label: name }))]}
          {...bind('requiredClassId')}
        />
      </Columns>
    </>
  );
}

function startingDraft({ classId, quiz, isCopy }: DetailsProps): QuizDraft {
  const opensAt = `${deviceNow().slice(0, 16)}:00.000Z`;
  const fresh = { opensAt, closesAt: daysAfter(opensAt, 7), isPublished: false };
  if (quiz) return { ...draftOf(quiz), ...(isCopy && fresh) };

  return {
    ...{
      ...fresh,
      kind: classId ? 'quiz' : 'contest',
      title: '',
      text: '',
      minutes: null,
      attempts: 1,
      shuffles: true,
    },
    ...{ points: STUDENT_CONTESTS.points, field: '', minimumPoints: 0, requiredClassId: null, questions: [] },
  };
}

export function DetailsDialog(props: DetailsProps): ReactNode {
  const { t } = useTranslation(['quizzes', 'common']);
  const { classId, quiz, isCopy, onClose } = props;
  const [start, navigate, hasPoints] = [startingDraft(props), useNavigate(), useArea('contests')];
  const { values, set, bind } = useFields({
    ...{
      ...start,
      minutes: String(start.minutes ?? ''),
      attempts: String(start.attempts),
      points: String(start.points),
    },
    ...{ minimumPoints: String(start.minimumPoints), requiredClassId: start.requiredClassId ?? '' },
  });
  const isNew = !quiz || isCopy;

  async function save(): Promise<unknown> {
    const draft = {
      ...{
        ...values,
        minutes: Number(values.minutes) || null,
        attempts: Number(values.attempts),
        points: Number(values.points),
      },
      ...{ minimumPoints: Number(values.minimumPoints), requiredClassId: values.requiredClassId || null },
    };
    if (!isNew) return changeQuiz(quiz, draft);

    return navigate({ to: '/quizzes/$quizId', params: { quizId: (await createQuiz(classId, draft)).id } });
  }

  return (
    <FormDialog
      title={isNew ? t(classId ? 'add' : 'addContest') : t('common:edit')}
      size="lg"
      onSubmit={save}
      onClose={onClose}
    >
      <TextInput label={t('common:name')} required maxLength={120} data-autofocus {...bind('title')} />
      {classId ? (
        <NativeSelect
          label={t('kind')}
          description={t(values.kind === 'quiz' ? 'quizHint' : 'examHint')}
          data={(['quiz', 'exam'] as const).map((value) => ({ value, label: t(`kinds.${value}`) }))}
          {...bind('kind')}
        />
      ) : (
        <EntryFields bind={bind} />
      )}
      <Textarea label={t('instructions')} rows={2} maxLength={4000} {...bind('text')} />
      <Columns min={220}>
        <MomentInput label={t('opens')} value={values.opensAt} onChange={(opensAt) => set({ opensAt })} />
        <MomentInput label={t('closes')} value={values.closesAt} onChange={(closesAt) => set({ closesAt })} />
      </Columns>
      <Columns min={140}>
        <TextInput
          type="number"
          label={t('minutes')}
          placeholder={t('noLimit')}
          min={1}
          max={600}
          {...bind('minutes')}
        />
        <TextInput type="number" label={t('attempts')} required min={1} max={MOST_ATTEMPTS} {...bind('attempts')} />
        {hasPoints && values.kind !== 'quiz' && (
          <TextInput type="number" label={t('points')} required min={0} max={1000} {...bind('points')} />
        )}
      </Columns>
      <Checkbox
        label={t('shuffles')}
        checked={values.shuffles}
        onChange={(event) => set({ shuffles: event.currentTarget.checked })}
      />
    </FormDialog>
  );
}
