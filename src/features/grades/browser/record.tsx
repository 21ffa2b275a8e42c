import { Button, Group } from '@mantine/core';
import { IconFileTypePdf, IconPencil, IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { hasRole, REGISTRARS } from '#core/actor';
import { Copied } from '#features/sync/browser';
import { useViewer } from '#platform/browser/state';
import { currentLanguage, dotted, useFormats } from '#platform/browser/text';
import {
  ActionMenu,
  AddButton,
  Dialog,
  Figure,
  FormDialog,
  List,
  Row,
  Section,
  saveFile,
  Tag,
  Toolbar,
  useCommand,
  useDialog,
} from '#platform/browser/ui';
import type { AcademicRecord, Average, Result } from '../domain';
import { api } from './api';
import { ResultDialog } from './result-dialog';
import { showGpa } from './words';

export const OWN_RECORD = 'record';

/** Only one's own is kept on the device. */
export function WithRecord({
  personId,
  children,
}: {
  personId: string;
  children(record: AcademicRecord): ReactNode;
}): ReactNode {
  return (
    <Copied
      name={useViewer().id === personId ? OWN_RECORD : undefined}
      about={personId}
      query={api.query('GET /people/:id/record', { params: { id: personId } })}
    >
      {children}
    </Copied>
  );
}

export function GpaFigures({ gpa, earnedCredits }: Average): ReactNode {
  const { t } = useTranslation('grades');
  const formats = useFormats();

  return (
    <Group gap="0 28px">
      <Figure value={showGpa(gpa)}>{t('cumulative')}</Figure>
      <Figure value={formats.number(earnedCredits)}>{t('earned')}</Figure>
    </Group>
  );
}

export function TranscriptButton({ personId: id }: { personId: string }): ReactNode {
  const { t } = useTranslation('grades');
  const run = useCommand();
  const download = (): Promise<void> =>
    api.call('GET /people/:id/transcript', { params: { id }, query: { language: currentLanguage() } }).then(saveFile);

  return (
    <Button variant="default" leftSection={<IconFileTypePdf size={18} aria-hidden />} onClick={() => run(download)}>
      {t('transcript')}
    </Button>
  );
}

function History({ changes, onClose }: Pick<AcademicRecord, 'changes'> & { onClose(): void }): ReactNode {
  const { t } = useTranslation('grades');
  const [{ zone }, formats] = [useViewer().site, useFormats()];

  return (
    <Dialog title={t('history')} onClose={onClose}>
      <List>
        {changes.map(({ id, name, grade, at, by }) => (
          <Row
            key={id}
            title={name}
            detail={dotted(formats.moment(at, zone), by)}
            tag={<Tag>{grade ?? t('removed')}</Tag>}
          />
        ))}
      </List>
    </Dialog>
  );
}

function toneOf({ passes, points }: Result): 'green' | 'grey' | 'red' {
  if (passes) return 'green';

  return points === null ? 'grey' : 'red';
}

export function RecordTerms({ record }: { record: AcademicRecord }): ReactNode {
  const { t } = useTranslation(['grades', 'common']);
  const canEdit = hasRole(useViewer(), REGISTRARS) && record.canAdvise;
  const [dialog, open] = useDialog();

  const edit = (result?: Result): void =>
    open((close) => <ResultDialog record={record} result={result} onClose={close} />);
  const remove = ({ id, name }: Result): void =>
    open((close) => (
      <FormDialog
        title={name}
        submitLabel={t('common:remove')}
        onSubmit={() => api.call('DELETE /results/:id', { params: { id } })}
        onClose={close}
      >
        {t('removeText')}
      </FormDialog>
    ));

  const rowOf = (result: Result): ReactNode => (
    <Row
      key={result.id}
      title={result.name}
      detail={dotted(
        result.code,
        t('creditCount', { count: result.credits }),
        result.points === null ? t(`outside.${result.grade as 'W'}`) : !result.passes && t('failed'),
        result.isRepeated && t('repeated'),
      )}
      tag={<Tag tone={toneOf(result)}>{result.grade}</Tag>}
      after={
        canEdit && (
          <ActionMenu
            name={result.name}
            actions={[
              { label: t('correct'), icon: IconPencil, run: () => edit(result) },
              { label: t('common:remove'), icon: IconTrash, run: () => remove(result) },
            ]}
          />
        )
      }
    />
  );

  return (
    <>
      {record.terms.length === 0 && <List empty={t('noResults')}>{[]}</List>}
      {record.terms.toReversed().map(({ id, name, results, average, cumulative }) => (
        <Section
          key={id}
          title={name}
          hint={t('termAverages', { term: showGpa(average.gpa), cumulative: showGpa(cumulative.gpa) })}
        >
          <List>{results.map(rowOf)}</List>
        </Section>
      ))}
      <Toolbar>
        {canEdit && <AddButton variant="default" label={t('addResult')} onClick={() => edit()} />}
        {record.changes.length > 0 && (
          <Button
            variant="subtle"
            onClick={() => open((close) => <History changes={record.changes} onClose={close} />)}
          >
            {t('history')}
          </Button>
        )}
      </Toolbar>
      {dialog}
    </>
  );
}
