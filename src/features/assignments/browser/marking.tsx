import { Textarea, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { showScore, typedScore } from '#features/gradebook/browser';
import { readScore } from '#features/gradebook/domain';
import { useFields } from '#platform/browser/state';
import { FormDialog, List, Row, Section, useDialog, useFirstItems } from '#platform/browser/ui';
import type { Assignment, Submission } from '../domain';
import { api } from './api';
import { HandedIn } from './own-work';
import { progressOf, WorkTag } from './work-tag';

function MarkDialog({
  assignment,
  work,
  onClose,
}: {
  assignment: Assignment;
  work: Submission;
  onClose(): void;
}): ReactNode {
  const { t } = useTranslation('assignments');
  const { values, bind } = useFields({ score: typedScore(work.score), feedback: work.feedback });
  const { id, maximum, archived } = assignment;

  async function save(): Promise<void> {
    const { student, version, scoreVersion } = work;
    const body = { ...values, score: readScore(values.score, maximum), personId: student.id, version, scoreVersion };

    await api.call('PUT /assignments/:id/marking', { params: { id }, body });
  }

  return (
    <FormDialog
      title={work.student.name}
      submitLabel={t('return')}
      disabled={archived}
      onSubmit={save}
      onClose={onClose}
    >
      <HandedIn assignment={assignment} work={work} />
      <TextInput
        label={t('score', { maximum: showScore(maximum) })}
        description={t('scoreHint')}
        inputMode="decimal"
        data-autofocus
        {...bind('score')}
      />
      <Textarea label={t('feedback')} rows={3} maxLength={4000} {...bind('feedback')} />
    </FormDialog>
  );
}

export function Submissions({ assignment }: { assignment: Assignment }): ReactNode {
  const { t } = useTranslation('assignments');
  const [dialog, open] = useDialog();
  const waiting = (work: Submission): number => Number(progressOf(work).isHandedIn && !progressOf(work).isReturned);
  const [shown, more] = useFirstItems(assignment.submissions.toSorted((a, b) => waiting(b) - waiting(a)));

  return (
    <Section
      title={t('everyone')}
      hint={t('countIn', { count: assignment.submissions.filter(({ submittedAt }) => submittedAt).length })}
    >
      <List empty={t('nobody')}>
        {shown.map((work) => (
          <Row
            key={work.student.id}
            title={work.student.name}
            detail={work.score !== null && `${showScore(work.score)} / ${showScore(assignment.maximum)}`}
            tag={<WorkTag dueAt={assignment.dueAt} {...progressOf(work)} />}
            onClick={() => open((close) => <MarkDialog assignment={assignment} work={work} onClose={close} />)}
          />
        ))}
      </List>
      {more}
      {dialog}
    </Section>
  );
}
