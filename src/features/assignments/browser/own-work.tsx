import { Button, Group, Text, Textarea } from '@mantine/core';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { FileList, FilePicker, useUploads } from '#features/files/browser';
import { showScore } from '#features/gradebook/browser';
import { useNow } from '#features/sync/browser';
import { useFields, useViewer } from '#platform/browser/state';
import { useFormats } from '#platform/browser/text';
import { Card, Figure, Form, Notice, Prose, Section } from '#platform/browser/ui';
import type { Assignment, Submission } from '../domain';
import { api } from './api';
import { progressOf, WorkTag } from './work-tag';

interface WorkProps {
  assignment: Assignment;
  work: Submission;
}

function WorkForm({ assignment: { id, dueAt }, work, onClose }: WorkProps & { onClose(): void }): ReactNode {
  const { t } = useTranslation('assignments');
  const { values, bind } = useFields({ text: work.text });
  const uploads = useUploads(work.files);

  return (
    <Form
      submitLabel={t('handIn')}
      disabled={uploads.isBusy}
      onSubmit={() =>
        api.call('PUT /assignments/:id/work', { params: { id }, body: { ...values, fileIds: uploads.fileIds } })
      }
      onDone={onClose}
      onCancel={work.submittedAt ? onClose : undefined}
    >
      {useNow() > dueAt && <Notice tone="yellow">{t('willBeLate')}</Notice>}
      <FilePicker uploads={uploads} />
      <Textarea label={t('answer')} rows={3} maxLength={20_000} {...bind('text')} />
    </Form>
  );
}

export function HandedIn({ assignment, work }: WorkProps): ReactNode {
  const [formats, { zone }] = [useFormats(), useViewer().site];

  return (
    <>
      <Group gap="xs">
        <WorkTag dueAt={assignment.dueAt} {...progressOf(work)} />
        {work.submittedAt && (
          <Text size="sm" c="dimmed">
            {formats.moment(work.submittedAt, zone)}
          </Text>
        )}
      </Group>
      <Prose>{work.text}</Prose>
      <FileList files={work.files} />
    </>
  );
}

export function OwnWork({ assignment, work }: WorkProps): ReactNode {
  const { t } = useTranslation('assignments');
  const [isReplacing, setReplacing] = useState(false);
  const isEditing = !assignment.archived && (isReplacing || !work.submittedAt);

  return (
    <Section title={t('own')}>
      {(work.score !== null || work.feedback) && (
        <Card>
          <Figure value={showScore(work.score)}>{t('outOf', { maximum: showScore(assignment.maximum) })}</Figure>
          <Prose>{work.feedback}</Prose>
        </Card>
      )}
      <Card>
        {isEditing ? (
          <WorkForm assignment={assignment} work={work} onClose={() => setReplacing(false)} />
        ) : (
          <HandedIn assignment={assignment} work={work} />
        )}
        {!isEditing && !assignment.archived && (
          <Button variant="default" onClick={() => setReplacing(true)}>
            {t('replace')}
          </Button>
        )}
      </Card>
    </Section>
  );
}
