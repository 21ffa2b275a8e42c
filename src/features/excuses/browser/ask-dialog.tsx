import { Button, Checkbox, NativeSelect, Text, Textarea } from '@mantine/core';
import { IconFileCheck } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { isStaff, isSupervisor } from '#core/actor';
import type { Day } from '#core/time';
import { FilePicker, useUploads } from '#features/files/browser';
import { useArea, useFields, useToday, useViewer } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import { DayRangeFields, FormDialog, Loaded, Segments, toast, useDialog } from '#platform/browser/ui';
import { MAX_REASON_LENGTH } from '../domain';
import { api } from './api';

type Asked = { id: string; name: string };

interface LessonChoicesProps {
  personId: string;
  days: { firstDay: Day; lastDay: Day };
  chosen: string[];
  onChange(ids: string[]): void;
}

function LessonChoices({ personId, days, chosen, onChange }: LessonChoicesProps): ReactNode {
  const { t } = useTranslation('excuses');
  const formats = useFormats();
  const query = useQuery(api.query('GET /people/:id/lessons', { params: { id: personId }, query: days }));

  return (
    <Loaded query={query}>
      {({ lessons }) => (
        <Checkbox.Group
          label={t('ask.sessions')}
          description={lessons.length === 0 && t('ask.noSessions')}
          value={chosen}
          onChange={onChange}
        >
          {lessons.map(({ id, className, startsAt, zone, status }) => (
            <Checkbox
              key={id}
              value={id}
              label={dotted(className, formats.moment(startsAt, zone), status && formats.status(status))}
            />
          ))}
        </Checkbox.Group>
      )}
    </Loaded>
  );
}

function AskDialog({ people, onClose }: { people: Asked[]; onClose(): void }): ReactNode {
  const { t } = useTranslation('excuses');
  const viewer = useViewer();
  const today = useToday();
  const { values, bind } = useFields({
    personId: people[0]?.id ?? '',
    firstDay: today,
    lastDay: today,
    reason: '',
  });
  const { personId, firstDay, lastDay, reason } = values;
  const uploads = useUploads();
  const [picked, setPicked] = useState({ among: '', ids: [] as string[] });

  // Whole days of someone else's student are a supervisor's business.
  const mayAskForDays =
    isSupervisor(viewer) || !isStaff(viewer) || personId === viewer.id || viewer.roles.includes('guardian');
  const [span, setSpan] = useState<'days' | 'sessions'>(mayAskForDays ? 'days' : 'sessions');
  const among = `${personId} ${firstDay} ${lastDay}`;
  const sessionIds = span === 'sessions' && picked.among === among ? picked.ids : [];

  async function send(): Promise<void> {
    await api.call('POST /people/:id/excuses', {
      params: { id: personId },
      body: { firstDay, lastDay, reason, sessionIds, fileIds: uploads.fileIds },
    });
    toast(t('ask.sent'));
  }

  return (
    <FormDialog
      title={t('ask.title')}
      submitLabel={t('ask.send')}
      disabled={uploads.isBusy || (span === 'sessions' && sessionIds.length === 0)}
      onSubmit={send}
      onClose={onClose}
    >
      {people.length === 1 && personId !== viewer.id && <Text fw={600}>{people[0]?.name}</Text>}
      {people.length > 1 && (
        <NativeSelect
          label={t('ask.for')}
          data={people.map(({ id, name }) => ({ value: id, label: name }))}
          {...bind('personId')}
        />
      )}
      <DayRangeFields values={values} bind={bind} />
      {mayAskForDays && (
        <Segments
          label={t('ask.span')}
          options={(['days', 'sessions'] as const).map((value) => ({ value, label: t(`ask.spans.${value}`) }))}
          value={span}
          onChoose={setSpan}
        />
      )}
      {span === 'sessions' && firstDay >= '2000' && lastDay >= firstDay && (
        <LessonChoices
          personId={personId}
          days={{ firstDay, lastDay }}
          chosen={sessionIds}
          onChange={(ids) => setPicked({ among, ids })}
        />
      )}
      <Textarea label={t('ask.reason')} required rows={3} maxLength={MAX_REASON_LENGTH} {...bind('reason')} />
      <Text size="sm" c="dimmed">
        {t('ask.fileHint')}
      </Text>
      <FilePicker uploads={uploads} />
    </FormDialog>
  );
}

export function AskButton({ people }: { people: Asked[] }): ReactNode {
  const { t } = useTranslation('excuses');
  const [dialog, open] = useDialog();
  if (!useArea('excuses') || people.length === 0) return null;

  return (
    <>
      <Button
        leftSection={<IconFileCheck size={18} aria-hidden />}
        onClick={() => open((close) => <AskDialog people={people} onClose={close} />)}
      >
        {t('ask.title')}
      </Button>
      {dialog}
    </>
  );
}
