import { Text, TextInput } from '@mantine/core';
import { IconCopy, IconEyeOff, IconLock, IconPencil, IconTable, IconTrash } from '@tabler/icons-react';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useReportAction } from '#features/moderation/browser';
import { useNow } from '#features/sync/browser';
import { useArea, useFields } from '#platform/browser/state';
import { ActionMenu, FormDialog, toast, useCommand, useDialog } from '#platform/browser/ui';
import type { Quiz } from '../domain';
import { api } from './api';
import { DetailsDialog } from './details-dialog';
import { changeQuiz } from './save-quiz';

function GradebookDialog({ quiz, onClose }: { quiz: Quiz; onClose(): void }): ReactNode {
  const { t } = useTranslation('quizzes');
  const { values, bind } = useFields({ weight: '10' });
  const copy = (): Promise<void> =>
    api
      .call('POST /quizzes/:id/gradebook', { params: { id: quiz.id }, body: { weight: Number(values.weight) } })
      .then(() => toast(t('inGradebook')));

  return (
    <FormDialog title={t('toGradebook')} onSubmit={copy} onClose={onClose}>
      <Text>{t(quiz.isInGradebook ? 'gradebookAgain' : 'gradebookFirst')}</Text>
      {!quiz.isInGradebook && (
        <TextInput type="number" label={t('weight')} required min={0} step={0.01} {...bind('weight')} />
      )}
    </FormDialog>
  );
}

export function QuizActions({ quiz }: { quiz: Quiz }): ReactNode {
  const { t } = useTranslation(['quizzes', 'common']);
  const [[dialog, open], run, navigate, now, hasGrades] = [
    useDialog(),
    useCommand(),
    useNavigate(),
    useNow(),
    useArea('grades'),
  ];
  const report = useReportAction(open);

  const { id, classId, isPublished, isBegun } = quiz;
  const params = { id };
  const setRemoved = (removed: boolean): Promise<unknown> =>
    api.call('PUT /quizzes/:id/removed', { params, body: { removed } });
  const leave = (): Promise<void> =>
    navigate({ to: classId ? `/classroom/${classId}/work` : '/contests', replace: true });
  const details = (isCopy: boolean) => (): void =>
    open((close) => <DetailsDialog classId={classId} quiz={quiz} isCopy={isCopy} onClose={close} />);

  function confirmClosing(): void {
    open((close) => (
      <FormDialog
        title={t('closeNow')}
        submitLabel={t('closeNow')}
        onSubmit={() => api.call('POST /quizzes/:id/close', { params })}
        onClose={close}
      >
        <Text>{t('closeText')}</Text>
      </FormDialog>
    ));
  }

  const managing = [
    { label: t('common:edit'), icon: IconPencil, run: details(false) },
    isPublished &&
      quiz.opensAt <= now &&
      now < quiz.closesAt && { label: t('closeNow'), icon: IconLock, run: confirmClosing },
    isPublished &&
      !isBegun && {
        label: t('unpublish'),
        icon: IconEyeOff,
        run: () => run(() => changeQuiz(quiz, { isPublished: false })),
      },
    hasGrades &&
      isBegun &&
      classId !== null && {
        label: t('toGradebook'),
        icon: IconTable,
        run: () => open((close) => <GradebookDialog quiz={quiz} onClose={close} />),
      },
    { label: t('copy'), icon: IconCopy, run: details(true) },
    {
      label: t('common:remove'),
      icon: IconTrash,
      run: () =>
        run(
          () => setRemoved(true).then(leave),
          t('removed'),
          () => setRemoved(false),
        ),
    },
  ];

  return (
    <>
      <ActionMenu name={quiz.title} actions={quiz.canManage ? managing : [!classId && report('contest', id)]} />
      {dialog}
    </>
  );
}
