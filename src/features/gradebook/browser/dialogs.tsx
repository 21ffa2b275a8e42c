import { NativeSelect, Text, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { chunks } from '#core/collections';
import { requireDecimal } from '#features/grades/browser';
import { TableDialog } from '#features/rosters/browser';
import { useFields, useViewer } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import {
  Columns,
  Dialog,
  FormDialog,
  List,
  Loaded,
  Row,
  Section,
  Tag,
  toast,
  useFirstItems,
} from '#platform/browser/ui';
import type { Assessment, HistoryLine, ScoreFile, ScoreFileOptions } from '../domain';
import { ASSESSMENT_TYPES, MAX_SCORE_CHANGES } from '../domain/limits';
import { api } from './api';
import { showScore, typedScore } from './words';

interface DialogProps {
  classId: string;
  onClose(): void;
}

export function AssessmentDialog({
  classId,
  assessment,
  onClose,
}: DialogProps & { assessment?: Assessment }): ReactNode {
  const { t } = useTranslation(['gradebook', 'common']);
  const { name = '', type = 'exam', day, maximum = 100, weight = null, version = 0 } = assessment ?? {};
  const { values, bind } = useFields({
    name,
    type,
    day: day ?? '',
    maximum: typedScore(maximum),
    weight: typedScore(weight),
  });

  async function save(): Promise<unknown> {
    const body = {
      ...values,
      version,
      day: values.day || null,
      maximum: requireDecimal(values.maximum, t('maximum')),
      weight: requireDecimal(values.weight, t('weight')),
    };

    return assessment
      ? api.call('PUT /assessments/:id', { params: { id: assessment.id }, body })
      : api.call('POST /classes/:id/assessments', { params: { id: classId }, body });
  }

  return (
    <FormDialog title={assessment?.name ?? t('add')} onSubmit={save} onClose={onClose}>
      <TextInput label={t('common:name')} required maxLength={120} {...bind('name')} />
      <Columns min={140}>
        <NativeSelect
          label={t('type')}
          data={ASSESSMENT_TYPES.map((value) => ({ value, label: t(`types.${value}`) }))}
          {...bind('type')}
        />
        <TextInput type="date" label={t('date')} {...bind('day')} />
      </Columns>
      <Columns min={140}>
        <TextInput label={t('maximum')} required inputMode="decimal" {...bind('maximum')} />
        <TextInput label={t('weight')} required inputMode="decimal" {...bind('weight')} />
      </Columns>
      <Text size="sm" c="dimmed">
        {t(values.type === 'attendance' ? 'attendanceHint' : 'weightHint')}
      </Text>
    </FormDialog>
  );
}

function Lines({ lines }: { lines: HistoryLine[] }): ReactNode {
  const { t } = useTranslation('gradebook');
  const [{ zone }, formats] = [useViewer().site, useFormats()];
  const [shown, more] = useFirstItems(lines);

  return (
    <>
      <List empty={t('noHistory')}>
        {shown.map(({ id, student, score, at, by, isPublication }) => (
          <Row
            key={id}
            title={`${student}: ${showScore(score)}`}
            detail={dotted(formats.moment(at, zone), by)}
            tag={isPublication && <Tag tone="green">{t('published')}</Tag>}
          />
        ))}
      </List>
      {more}
    </>
  );
}

export function HistoryDialog({
  assessment: { id, name },
  onClose,
}: {
  assessment: Assessment;
  onClose(): void;
}): ReactNode {
  return (
    <Dialog title={name} onClose={onClose}>
      <Loaded query={useQuery({ ...api.query('GET /assessments/:id/history', { params: { id } }), gcTime: 0 })}>
        {({ lines }) => <Lines lines={lines} />}
      </Loaded>
    </Dialog>
  );
}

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
}: DialogProps & { assessments: Assessment[] }): ReactNode {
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
