import { ActionIcon, Button, Checkbox, Group, NativeSelect, Textarea, TextInput } from '@mantine/core';
import { IconX } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useEntryId } from '#features/guide/browser';
import { useFields, useViewer } from '#platform/browser/state';
import { useFormats } from '#platform/browser/text';
import { AddButton, Card, Columns, FormDialog, Section, Segments, Toolbar } from '#platform/browser/ui';
import { type BusLine, type Direction, readTimes, type Service, type Stop, showMinutes } from '../domain';
import { api } from './api';

type TypedService = Service & { typed: string };
type TypedDirection = Omit<Direction, 'services'> & { services: TypedService[] };

const ANY_DATES = { firstDay: null, lastDay: null, extraDays: [], exceptDays: [], starts: [], typed: '' };
const USUAL_SERVICES: TypedService[] = [
  { ...ANY_DATES, weekdays: [1, 2, 3, 4, 5], holidays: 'never' },
  { ...ANY_DATES, weekdays: [6, 7], holidays: 'always' },
];

const placed = <Item,>(items: readonly Item[]): { item: Item; place: number }[] =>
  items.map((item, place) => ({ item, place }));

function ServiceFields({
  service,
  onChange,
}: {
  service: TypedService;
  onChange(service: TypedService): void;
}): ReactNode {
  const { t } = useTranslation(['buses', 'common']);
  const formats = useFormats();
  const { weekdays, holidays, typed, firstDay, lastDay } = service;
  const days = [1, 2, 3, 4, 5, 6, 7].map((value) => ({ value, label: formats.weekday(value) }));

  return (
    <Card>
      <Segments
        label={t('weekdays')}
        options={days}
        value={weekdays}
        onChoose={(day) =>
          onChange({
            ...service,
            weekdays: weekdays.includes(day) ? weekdays.filter((one) => one !== day) : [...weekdays, day],
          })
        }
      />
      <Columns min={160}>
        <NativeSelect
          label={t('onHolidays')}
          data={(['as-usual', 'never', 'always'] as const).map((value) => ({ value, label: t(`holidays.${value}`) }))}
          value={holidays}
          onChange={(event) => onChange({ ...service, holidays: event.currentTarget.value as Service['holidays'] })}
        />
        <TextInput
          type="date"
          label={t('common:firstDay')}
          value={firstDay ?? ''}
          onChange={(event) => onChange({ ...service, firstDay: event.currentTarget.value || null })}
        />
        <TextInput
          type="date"
          label={t('common:lastDay')}
          value={lastDay ?? ''}
          onChange={(event) => onChange({ ...service, lastDay: event.currentTarget.value || null })}
        />
      </Columns>
      <Textarea
        label={t('times')}
        description={t('timesHint')}
        rows={2}
        value={typed}
        onChange={(event) => onChange({ ...service, typed: event.currentTarget.value })}
      />
    </Card>
  );
}

function DirectionFields({
  stops,
  direction,
  onChange,
}: {
  stops: Stop[];
  direction: TypedDirection;
  onChange(direction: TypedDirection): void;
}): ReactNode {
  const { t } = useTranslation('buses');
  const { headsign, calls, services } = direction;
  const [data, setCalls] = [
    stops.map(({ id, name }) => ({ value: id, label: name })),
    (calls: Direction['calls']): void => onChange({ ...direction, calls }),
  ];

  return (
    <>
      <TextInput
        label={t('headsign')}
        required
        maxLength={200}
        value={headsign}
        onChange={(event) => onChange({ ...direction, headsign: event.currentTarget.value })}
      />
      <Section title={t('stops')} hint={t('callsHint')}>
        {placed(calls).map(({ item: call, place }) => (
          <Group key={place} gap={4} wrap="nowrap">
            <NativeSelect
              flex={1}
              aria-label={t('stopNumber', { number: place + 1 })}
              data={data}
              value={call.stopId}
              onChange={(event) => setCalls(calls.with(place, { ...call, stopId: event.currentTarget.value }))}
            />
            <TextInput
              w={80}
              type="number"
              min={0}
              aria-label={t('minutesTo', { number: place + 1 })}
              value={call.after}
              onChange={(event) => setCalls(calls.with(place, { ...call, after: Number(event.currentTarget.value) }))}
            />
            <ActionIcon
              aria-label={t('removeCall', { number: place + 1 })}
              disabled={calls.length <= 2}
              onClick={() => setCalls(calls.toSpliced(place, 1))}
            >
              <IconX size={18} aria-hidden />
            </ActionIcon>
          </Group>
        ))}
        <AddButton
          variant="subtle"
          label={t('addCall')}
          onClick={() => setCalls([...calls, { stopId: stops[0]?.id ?? '', after: (calls.at(-1)?.after ?? 0) + 5 }])}
        />
      </Section>
      {placed(services).map(({ item, place }) => (
        <ServiceFields
          key={place}
          service={item}
          onChange={(service) => onChange({ ...direction, services: services.with(place, service) })}
        />
      ))}
      <AddButton
        variant="subtle"
        label={t('addService')}
        onClick={() =>
          onChange({ ...direction, services: [...services, { ...ANY_DATES, weekdays: [], holidays: 'never' }] })
        }
      />
    </>
  );
}

export function LineDialog({ stops, line, onClose }: { stops: Stop[]; line?: BusLine; onClose(): void }): ReactNode {
  const { t } = useTranslation(['buses', 'common']);
  const [params, { zone }] = [useEntryId(line), useViewer().site];
  const blank: TypedDirection = {
    headsign: '',
    path: [],
    calls: stops.slice(0, 2).map(({ id }, place) => ({ stopId: id, after: 10 * place })),
    services: USUAL_SERVICES,
  };
  const typed = line?.directions.map((one) => ({
    ...one,
    services: one.services.map((service) => ({ ...service, typed: service.starts.map(showMinutes).join(' ') })),
  }));

  const { values, set, bind } = useFields({
    name: '',
    colour: '#3b5bdb',
    zone,
    takesRequests: false,
    ...line,
    directions: typed?.length ? typed : [blank],
    shown: '0',
  });
  const [{ directions }, shown] = [values, Number(values.shown)];

  async function save(): Promise<unknown> {
    const read = directions.map((one) => ({
      ...one,
      services: one.services
        .map((service) => ({ ...service, starts: readTimes(service.typed) }))
        .filter(({ starts }) => starts.length > 0),
    }));

    return api.call('PUT /bus-lines/:id', { params, body: { ...values, directions: read } });
  }

  return (
    <FormDialog title={t(line ? 'common:edit' : 'addLine')} size="lg" onSubmit={save} onClose={onClose}>
      <Columns min={160}>
        <TextInput label={t('common:name')} required maxLength={200} data-autofocus {...bind('name')} />
        <TextInput type="color" label={t('colour')} {...bind('colour')} />
      </Columns>
      <Checkbox
        label={t('takesRequests')}
        checked={values.takesRequests}
        onChange={(event) => set({ takesRequests: event.currentTarget.checked })}
      />
      <Toolbar>
        <NativeSelect
          flex="1 1 200px"
          label={t('direction')}
          data={directions.map(({ headsign }, place) => ({ value: String(place), label: `${place + 1}. ${headsign}` }))}
          {...bind('shown')}
        />
        <AddButton
          variant="default"
          label={t('addDirection')}
          onClick={() => set({ directions: [...directions, blank], shown: String(directions.length) })}
        />
        {directions.length > 1 && (
          <Button variant="default" onClick={() => set({ directions: directions.toSpliced(shown, 1), shown: '0' })}>
            {t('removeDirection')}
          </Button>
        )}
      </Toolbar>
      <DirectionFields
        stops={stops}
        direction={directions[shown] ?? blank}
        onChange={(direction) => set({ directions: directions.with(shown, direction) })}
      />
    </FormDialog>
  );
}
