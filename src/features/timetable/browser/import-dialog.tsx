import { Checkbox, NativeSelect } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { TABLE_LIMITS } from '#core/table';
import { FileChoices, SkippedRows } from '#features/rosters/browser';
import { PREVIEW } from '#platform/browser/api';
import { useFields } from '#platform/browser/state';
import { reasonText } from '#platform/browser/text';
import { Columns, Dialog, FileDrop, Form, List, Loaded, Notice, Row, Section, toast } from '#platform/browser/ui';
import type { Structure, WeekOptions, WeekResult } from '../domain';
import { api } from './api';
import { choicesOf } from './choices';
import { Figures } from './figures';
import { Clashes } from './notices';

const NAMES_SHOWN = 12;

interface ImportProps {
  yearId: string;
  structure: Structure;
  onClose(): void;
}

function Outcome({ result }: { result: WeekResult }): ReactNode {
  const { t } = useTranslation('timetable');
  const { lessons, added, updated, restaffed, created } = result;
  const kinds = (['homeGroups', 'courses', 'classes'] as const).filter((kind) => created[kind].length > 0);

  return (
    <Section title={t('import.found', { count: lessons })}>
      <Figures
        figures={[
          [t('counts.added'), added],
          [t('counts.updated'), updated],
          [t('counts.unchanged'), lessons - added - updated],
        ]}
      />
      {(kinds.length > 0 || restaffed > 0) && (
        <List>
          {kinds.map((kind) => (
            <Row
              key={kind}
              title={t(`import.${kind}`, { count: created[kind].length })}
              detail={created[kind].slice(0, NAMES_SHOWN).join(', ') + (created[kind].length > NAMES_SHOWN ? '…' : '')}
            />
          ))}
          {restaffed > 0 && <Row title={t('import.restaffed', { count: restaffed })} />}
        </List>
      )}
    </Section>
  );
}

function Review({ yearId, structure, file, onBack, onClose }: ImportProps & { file: Blob; onBack(): void }): ReactNode {
  const { t } = useTranslation('timetable');
  const { values: options, set } = useFields<WeekOptions>({});
  const params = { id: yearId };

  const preview = useQuery({
    ...api.query('POST /school-years/:id/timetable/preview', { params, query: options, body: file }),
    ...PREVIEW,
    placeholderData: keepPreviousData,
  });

  async function submit(): Promise<void> {
    toast(t('import.done', await api.call('POST /school-years/:id/timetable', { params, query: options, body: file })));
  }

  function fallback(kind: 'plan' | 'shift'): ReactNode {
    const choices = choicesOf(structure[`${kind}s`]);

    return (
      choices.length > 1 && (
        <NativeSelect
          label={t(`import.${kind}`)}
          data={[{ value: '', label: t('import.asInFile') }, ...choices]}
          value={options[kind] ?? ''}
          onChange={(event) => set({ [kind]: event.currentTarget.value || undefined })}
        />
      )
    );
  }

  return (
    <Form
      submitLabel={t('import.submit')}
      disabled={!preview.data?.result?.lessons || preview.isFetching}
      onSubmit={submit}
      onDone={onClose}
      onCancel={onBack}
    >
      <Loaded query={preview}>
        {({ result, refusal, ...reading }) => (
          <>
            {refusal && (
              <Notice tone="red" icon={IconAlertTriangle}>
                {reasonText(refusal)}
              </Notice>
            )}
            <Columns min={200}>
              <FileChoices reading={reading} options={options} onChange={set} />
              {fallback('plan')}
              {fallback('shift')}
            </Columns>
            {result && (
              <>
                <Outcome result={result} />
                {(result.missing > 0 || result.restaffed > 0 || options.removeMissing) && (
                  <Checkbox
                    label={t('import.removeMissing')}
                    description={t('import.missing', { count: result.missing })}
                    checked={options.removeMissing ?? false}
                    onChange={(event) => set({ removeMissing: event.currentTarget.checked })}
                  />
                )}
                <SkippedRows rows={result.skipped} />
                <Clashes clashes={result.clashes} />
              </>
            )}
          </>
        )}
      </Loaded>
    </Form>
  );
}

export function ImportDialog(props: ImportProps): ReactNode {
  const { t } = useTranslation('timetable');
  const [file, setFile] = useState<Blob>();

  return (
    <Dialog title={t('import.title')} size="lg" onClose={props.onClose}>
      {file ? (
        <Review {...props} file={file} onBack={() => setFile(undefined)} />
      ) : (
        <FileDrop hint={t('import.hint')} limit={TABLE_LIMITS.bytes} onFile={setFile} />
      )}
    </Dialog>
  );
}
