import { Button, NativeSelect, Text, TextInput } from '@mantine/core';
import { IconUpload } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { unique } from '#core/collections';
import { useOpenClass } from '#features/classes/browser';
import { DateOrderSelect, TableDialog } from '#features/rosters/browser';
import type { sessionContracts } from '#features/sessions/domain';
import { MAX_SESSION_MINUTES } from '#features/sessions/domain';
import { createClient } from '#platform/browser/api';
import type { Fields } from '#platform/browser/state';
import { useToday, useViewer } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import { Card, Section, Toolbar, toast, useDialog } from '#platform/browser/ui';
import type { MarkImport, MarkImportOptions } from '../domain';
import { api } from './api';
import { Outcome } from './outcome';

const sessionApi = createClient<typeof sessionContracts>();

function Choices({
  classId,
  options: { values, set },
}: {
  classId: string;
  options: Fields<MarkImportOptions>;
}): ReactNode {
  const { t } = useTranslation('mark-imports');
  const [formats, { site }, { groups }] = [useFormats(), useViewer(), useOpenClass()];
  const today = useToday();
  const sessions =
    useQuery(sessionApi.query('GET /classes/:id/sessions', { params: { id: classId } })).data?.sessions ?? [];
  const past = sessions
    .filter(({ day, cancelled }) => day <= today && !cancelled)
    .reverse()
    .map(({ id, startsAt, zone, groupId }) => ({
      value: id,
      label: dotted(formats.moment(startsAt, zone), groups.find((group) => group.id === groupId)?.name),
    }));

  return (
    <>
      <NativeSelect
        label={t('session')}
        data={[{ value: '', label: t('fromFile') }, ...past]}
        value={values.session ?? ''}
        onChange={(event) => set({ session: event.currentTarget.value })}
      />
      <NativeSelect
        label={t('zone')}
        data={unique([site.zone, 'UTC', ...Intl.supportedValuesOf('timeZone')])}
        value={values.zone ?? site.zone}
        onChange={(event) => set({ zone: event.currentTarget.value })}
      />
      <DateOrderSelect value={values.dateOrder} onChange={(dateOrder) => set({ dateOrder })} />
      <TextInput
        label={t('length')}
        type="number"
        min={1}
        max={MAX_SESSION_MINUTES}
        defaultValue={60}
        onChange={({ currentTarget }) =>
          currentTarget.validity.valid && set({ minutes: Number(currentTarget.value) || undefined })
        }
      />
    </>
  );
}

function MarksDialog({ classId, onClose }: { classId: string; onClose(): void }): ReactNode {
  const { t } = useTranslation('mark-imports');
  const params = { id: classId };

  return (
    <TableDialog<MarkImportOptions, MarkImport>
      title={t('title')}
      hint={t('hint')}
      preview={(body, query) => api.query('POST /classes/:id/mark-imports/preview', { params, query, body })}
      choices={(options) => <Choices classId={classId} options={options} />}
      onSubmit={(_, body, query) =>
        api
          .call('POST /classes/:id/mark-imports', { params, query, body })
          .then(({ recorded }) => toast(t('imported', { count: recorded })))
      }
      onClose={onClose}
    >
      {(result, options) => <Outcome result={result} options={options} />}
    </TableDialog>
  );
}

export function MarkImportSection({ classId }: { classId: string }): ReactNode {
  const { t } = useTranslation('mark-imports');
  const [dialog, open] = useDialog();

  return (
    <Section title={t('section')}>
      <Card>
        <Text>{t('hint')}</Text>
        <Toolbar>
          <Button
            leftSection={<IconUpload size={18} aria-hidden />}
            onClick={() => open((close) => <MarksDialog classId={classId} onClose={close} />)}
          >
            {t('title')}
          </Button>
        </Toolbar>
      </Card>
      {dialog}
    </Section>
  );
}
