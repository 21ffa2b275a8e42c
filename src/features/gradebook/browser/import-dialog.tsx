import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { chunks } from '#core/collections';
import { TableDialog } from '#features/rosters/browser';
import { dotted } from '#platform/browser/text';
import { List, Row, Section, Tag, toast, useFirstItems } from '#platform/browser/ui';
import type { Assessment, ScoreFile, ScoreFileOptions } from '../domain';
import { MAX_SCORE_CHANGES } from '../domain/limits';
import { api } from './api';
import { showScore } from './words';

function Changes({ changes, unchanged, ignoredColumns }: ScoreFile): ReactNode {
  const { t } = useTranslation('gradebook');
  const [shown, more] = useFirstItems(changes, 8);

  return (
    <Section
      title={t('import.changes', { count: changes.length })}
      hint={dotted(
        unchanged > 0 && t('import.unchanged', { count: unchanged }),
        ignoredColumns.length > 0 && t('import.ignored', { names: ignoredColumns.join(', ') }),
      )}
    >
      <List empty={t('import.nothing')}>
        {shown.map(({ personId, assessmentId, student, assessment, before, score }) => (
          <Row
            key={personId + assessmentId}
            title={student}
            detail={assessment}
            tag={
              <Tag tone={before === null ? 'green' : 'yellow'}>
                {before === null ? showScore(score) : `${showScore(before)} → ${showScore(score)}`}
              </Tag>
            }
          />
        ))}
      </List>
      {more}
    </Section>
  );
}

export function ImportDialog({
  classId: id,
  assessments,
  onClose,
}: {
  classId: string;
  assessments: Assessment[];
  onClose(): void;
}): ReactNode {
  const { t } = useTranslation('gradebook');
  const typed = assessments
    .filter(({ type }) => type !== 'attendance')
    .map((one) => ({ value: one.id, label: one.name }));

  /** With the versions of the preview, so that what a colleague has saved since stands. */
  async function save(file: ScoreFile): Promise<void> {
    let refused = 0;

    for (const changes of chunks(file.changes, MAX_SCORE_CHANGES)) {
      refused += (await api.call('PUT /classes/:id/scores', { params: { id }, body: { changes } })).results.filter(
        ({ refusal }) => refusal,
      ).length;
    }

    toast(
      dotted(
        t('import.saved', { count: file.changes.length - refused }),
        refused > 0 && t('import.refused', { count: refused }),
      ),
    );
  }

  return (
    <TableDialog<ScoreFileOptions, ScoreFile>
      title={t('import.title')}
      hint={t('import.hint')}
      preview={(body, query) => api.query('POST /classes/:id/scores/preview', { params: { id }, query, body })}
      choices={({ values, set }) => (
        <NativeSelect
          label={t('import.for')}
          data={[{ value: '', label: t('import.byHeadings') }, ...typed]}
          value={values.assessmentId ?? ''}
          onChange={(event) => set({ assessmentId: event.currentTarget.value || undefined })}
        />
      )}
      onSubmit={save}
      onClose={onClose}
    >
      {(file) => <Changes {...file} />}
    </TableDialog>
  );
}
