import { Button, Group, Text } from '@mantine/core';
import { IconAlertTriangle, IconEye, IconHistory, IconListNumbers, IconPencil, IconTrash } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { sumOf } from '#core/decimal';
import { useOpenClass } from '#features/classes/browser';
import { stepFor } from '#features/grades/domain';
import { errorText } from '#platform/browser/text';
import {
  ActionMenu,
  AddButton,
  BarChart,
  Card,
  Columns,
  EmptyState,
  Figure,
  Loaded,
  Meter,
  Notice,
  Section,
  Toolbar,
  useCommand,
  useDialog,
} from '#platform/browser/ui';
import { type Assessment, type Gradebook, meanOf, progressOf } from '../domain';
import { api } from './api';
import { AssessmentDialog } from './assessment-dialog';
import { FinalsDialog } from './finals-dialog';
import { HistoryDialog } from './history-dialog';
import { ImportDialog } from './import-dialog';
import { averagesOf, ScoreGrid } from './score-grid';
import { type Edits, keyOf, useEdits } from './use-edits';
import { showPercent, showScore } from './words';

function Summary({ book }: { book: Gradebook }): ReactNode {
  const { t } = useTranslation('gradebook');
  const { assessments, students, scale } = book;
  const averages = averagesOf(book).filter((average) => average !== null);
  const progress = progressOf(
    assessments.map((assessment, column) => ({
      ...assessment,
      score: meanOf(students.map(({ cells }) => cells[column]?.score ?? null)),
    })),
  );
  const bars = scale.steps
    .filter(({ fromPercent }) => fromPercent !== null)
    .map((step) => ({ label: step.name, value: averages.filter((one) => stepFor(scale, one) === step).length }));

  return (
    <Columns min={320} stretch>
      <Card>
        <Group gap="0 28px">
          <Figure value={showPercent(meanOf(averages))}>{t('classAverageIs')}</Figure>
          <Figure value={showPercent(progress)}>{t('progress')}</Figure>
        </Group>
        <Meter label={t('progress')} value={progress} most={100} />
        <Text size="sm" c="dimmed">
          {t('weights', { total: showScore(sumOf(assessments.map(({ weight }) => weight))) })}
        </Text>
      </Card>
      <Card>
        <Section title={t('distribution')}>
          <BarChart label={t('distribution')} bars={bars.reverse()} isLabelled />
        </Section>
      </Card>
    </Columns>
  );
}

function Unsaved({ edits, book }: { edits: Edits; book: Gradebook }): ReactNode {
  const { t } = useTranslation(['gradebook', 'common']);

  return [...edits.all.values()]
    .filter(({ error }) => error)
    .slice(0, 5)
    .map((edit) => (
      <Notice key={keyOf(edit)} tone="red" icon={IconAlertTriangle}>
        {`${book.students.find(({ id }) => id === edit.personId)?.name}, ${edit.assessment.name}: ${errorText(edit.error)}`}
        <Toolbar>
          <Button variant="default" onClick={() => edits.insist(edit)}>
            {edit.theirs ? t('useMine', { score: edit.text || '–' }) : t('common:retry')}
          </Button>
          <Button variant="default" onClick={() => edits.discard(edit)}>
            {edit.theirs ? t('keepTheirs', { score: showScore(edit.theirs.score) }) : t('common:undo')}
          </Button>
        </Toolbar>
      </Notice>
    ));
}

function Book({ classId, book }: { classId: string; book: Gradebook }): ReactNode {
  const { t } = useTranslation(['gradebook', 'common']);
  const [run, edits] = [useCommand(), useEdits(classId)];
  const [dialog, open] = useDialog();
  const { assessments, students, scale } = book;
  const drafts = assessments.filter((_, column) =>
    students.some(({ cells }) => cells[column]?.score !== cells[column]?.published),
  );

  const edit = (assessment?: Assessment): void =>
    open((close) => <AssessmentDialog classId={classId} assessment={assessment} onClose={close} />);
  const publish = ({ id, name }: Assessment): void =>
    run(() => api.call('POST /assessments/:id/publish', { params: { id } }), t('publishedName', { name }));
  const setRemoved =
    ({ id }: Assessment, removed: boolean) =>
    (): Promise<unknown> =>
      api.call('PUT /assessments/:id/removed', { params: { id }, body: { removed } });

  const menuOf = (assessment: Assessment): ReactNode => (
    <ActionMenu
      name={assessment.name}
      actions={[
        drafts.includes(assessment) && { label: t('publish'), icon: IconEye, run: () => publish(assessment) },
        { label: t('common:edit'), icon: IconPencil, run: () => edit(assessment) },
        {
          label: t('history'),
          icon: IconHistory,
          run: () => open((close) => <HistoryDialog assessment={assessment} onClose={close} />),
        },
        {
          label: t('common:remove'),
          icon: IconTrash,
          run: () => run(setRemoved(assessment, true), t('removed'), setRemoved(assessment, false)),
        },
      ]}
    />
  );

  return (
    <>
      <Toolbar>
        <AddButton label={t('add')} onClick={() => edit()} />
        {assessments.length > 0 && (
          <Button
            variant="default"
            onClick={() =>
              open((close) => <ImportDialog classId={classId} assessments={assessments} onClose={close} />)
            }
          >
            {t('import.title')}
          </Button>
        )}
        <Button
          variant="default"
          onClick={() => open((close) => <FinalsDialog classId={classId} scale={scale} onClose={close} />)}
        >
          {t('finals.title')}
        </Button>
      </Toolbar>
      {assessments.length === 0 ? (
        <EmptyState icon={IconListNumbers} title={t('none')} text={t('noneHint')} />
      ) : (
        <>
          <ScoreGrid book={book} edits={edits} menuOf={menuOf} />
          <Unsaved edits={edits} book={book} />
          <Text size="sm" c="dimmed">
            {t('gridHint')}
          </Text>
          <Toolbar>
            {drafts.map((assessment) => (
              <Button
                key={assessment.id}
                variant="light"
                disabled={edits.all.size > 0}
                leftSection={<IconEye size={18} aria-hidden />}
                onClick={() => publish(assessment)}
              >
                {t('publishName', { name: assessment.name })}
              </Button>
            ))}
          </Toolbar>
          <Summary book={book} />
        </>
      )}
      {dialog}
    </>
  );
}

export function GradebookTab(): ReactNode {
  const { id } = useOpenClass();

  return (
    <Loaded query={useQuery(api.query('GET /classes/:id/gradebook', { params: { id } }))}>
      {(book) => <Book key={id} classId={id} book={book} />}
    </Loaded>
  );
}
