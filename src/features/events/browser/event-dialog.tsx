import { Checkbox, NativeSelect, Textarea, TextInput } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { listedIn } from '#core/text';
import { addDays, type Day, type Instant, wallClockAt } from '#core/time';
import type { Viewer } from '#core/viewer';
import { useFields, useToday, useViewer } from '#platform/browser/state';
import { Columns, FormDialog } from '#platform/browser/ui';
import { type EventDetails, MAX_DESCRIPTION_LENGTH, type WholeEvent } from '../domain';
import { api } from './api';
import { type Scoring, ScoringFields } from './scoring-fields';
import { SittingFields, type TypedSitting } from './sitting-fields';

const SWITCHES = ['isPublic', 'givesCertificates', 'cancelled'] as const;

type Typed = Scoring &
  Record<
    'name' | 'description' | 'place' | 'inCharge' | 'capacity' | 'minAge' | 'maxAge' | 'categories' | 'ownerId',
    string
  > &
  Record<(typeof SWITCHES)[number], boolean> & { sittings: TypedSitting[] };

function blankEvent({ name }: Viewer, day: Day): Typed {
  return {
    ...{ name: '', description: '', place: '', inCharge: name, kind: '', points: '0', programmeId: '', ownerId: '' },
    ...{
      capacity: '',
      minAge: '',
      maxAge: '',
      categories: '',
      isPublic: true,
      givesCertificates: false,
      cancelled: false,
    },
    sittings: [{ key: 0, starts: `${day}T10:00`, ends: `${day}T12:00` }],
  };
}

function typedEvent(event: WholeEvent, zone: string): Typed {
  const text = (value: string | number | null): string => String(value ?? '');
  const local = (instant: Instant): string => Object.values(wallClockAt(instant, zone)).join('T');

  return {
    ...{ ...event, points: text(event.points), programmeId: text(event.programmeId), ownerId: text(event.ownerId) },
    ...{ capacity: text(event.capacity), minAge: text(event.minAge), maxAge: text(event.maxAge) },
    categories: event.categories.join(', '),
    sittings: event.sittings.map(({ id, startsAt, endsAt }, key) => ({
      id,
      key,
      starts: local(startsAt),
      ends: local(endsAt),
    })),
  };
}

function detailsIn(typed: Typed): EventDetails {
  const number = (text: string): number | null => (text ? Number(text) : null);
  const wallTime = (text: string): { day: string; time: string } => ({
    day: text.slice(0, 10),
    time: text.slice(11, 16),
  });

  return {
    ...{
      ...typed,
      points: Number(typed.points),
      programmeId: typed.programmeId || null,
      ownerId: typed.ownerId || undefined,
    },
    ...{ capacity: number(typed.capacity), minAge: number(typed.minAge), maxAge: number(typed.maxAge) },
    categories: listedIn(typed.categories, /,/),
    sittings: typed.sittings.map(({ id, starts, ends }) => ({ id, starts: wallTime(starts), ends: wallTime(ends) })),
  };
}

export function EventDialog({ event, onClose }: { event?: WholeEvent; onClose(): void }): ReactNode {
  const { t } = useTranslation(['events', 'common']);
  const [viewer, today, navigate] = [useViewer(), useToday(), useNavigate()];
  const { values, set, bind } = useFields(
    event ? typedEvent(event, viewer.site.zone) : blankEvent(viewer, addDays(today, 1)),
  );
  const { organisers = [], categories = [] } = useQuery(api.query('GET /event-choices')).data ?? {};

  async function save(): Promise<unknown> {
    if (event) return api.call('PUT /events/:id', { params: { id: event.id }, body: detailsIn(values) });

    const { id: eventId } = await api.call('POST /events', { body: detailsIn(values) });

    return navigate({ to: '/events/$eventId', params: { eventId } });
  }

  return (
    <FormDialog title={t(event ? 'edit' : 'new')} size="lg" onSubmit={save} onClose={onClose}>
      <TextInput label={t('common:name')} required maxLength={200} {...bind('name')} />
      <SittingFields sittings={values.sittings} onChange={(sittings) => set({ sittings })} />
      <Columns min={220}>
        <TextInput label={t('fields.place')} maxLength={200} {...bind('place')} />
        <TextInput label={t('fields.inCharge')} maxLength={200} {...bind('inCharge')} />
      </Columns>
      <Textarea label={t('fields.description')} rows={3} maxLength={MAX_DESCRIPTION_LENGTH} {...bind('description')} />
      <Columns min={140}>
        <TextInput type="number" label={t('fields.capacity')} min={1} {...bind('capacity')} />
        <TextInput type="number" label={t('fields.minAge')} min={0} max={130} {...bind('minAge')} />
        <TextInput type="number" label={t('fields.maxAge')} min={0} max={130} {...bind('maxAge')} />
      </Columns>
      <TextInput
        label={t('fields.categories')}
        description={t('fields.categoriesHint')}
        placeholder={categories.join(', ')}
        {...bind('categories')}
      />
      <ScoringFields bind={bind} />
      {organisers.length > 1 && (
        <NativeSelect
          label={t('common:roles.organiser')}
          data={[{ value: '', label: '–' }, ...organisers.map(({ id, name }) => ({ value: id, label: name }))]}
          {...bind('ownerId')}
        />
      )}
      <div>
        {SWITCHES.filter((name) => event || name !== 'cancelled').map((name) => (
          <Checkbox
            key={name}
            label={t(`fields.${name}`)}
            checked={values[name]}
            onChange={(change) => set({ [name]: change.currentTarget.checked })}
          />
        ))}
      </div>
    </FormDialog>
  );
}
