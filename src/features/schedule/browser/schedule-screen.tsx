import { ActionIcon, Button, Group, NativeSelect } from '@mantine/core';
import {
  IconCalendarOff,
  IconChevronLeft,
  IconChevronRight,
  IconPlus,
  IconSchool,
  IconWriting,
} from '@tabler/icons-react';
import { type ReactNode, useEffect } from 'react';
import { useTranslation } from 'react-i18next';
import { groupBy } from '#core/collections';
import { addDays, type Day, dayAt, mondayOf } from '#core/time';
import { keepFresh, useKept } from '#features/guide/browser';
import { ItemDialog } from '#features/planner/browser';
import { Copied, useLocal } from '#features/sync/browser';
import { useFields, useToday, useViewer } from '#platform/browser/state';
import { useFormats } from '#platform/browser/text';
import {
  ActionMenu,
  EmptyState,
  Loading,
  type MenuAction,
  Page,
  Segments,
  Toolbar,
  useDialog,
} from '#platform/browser/ui';
import type { Slot, Subject } from '../domain';
import { api } from './api';
import { Days } from './days';
import { readMySlots } from './my-slots';

const VIEWS = ['day', 'week', 'exams'] as const;

const subjectSource = { name: 'schedules', query: api.query('GET /schedules') };

interface Shown {
  view: (typeof VIEWS)[number];
  day: Day;
}

function spanOf({ view, day }: Shown, today: Day): [Day, Day] {
  if (view === 'exams') return [today, addDays(today, 365)];

  return view === 'day' ? [day, day] : [mondayOf(day), addDays(mondayOf(day), 6)];
}

function Slots({ slots, view, isOwn }: { slots: Slot[]; view: Shown['view']; isOwn?: boolean }): ReactNode {
  const { t } = useTranslation('schedule');

  return (
    <Days
      slots={slots.filter(({ isExam }) => isExam || view !== 'exams')}
      isWeek={view === 'week'}
      empty={
        <EmptyState
          icon={IconCalendarOff}
          title={t(view === 'exams' ? 'noExams' : 'none')}
          text={isOwn ? t('noneHint') : undefined}
        />
      }
    />
  );
}

function Mine(shown: Shown): ReactNode {
  const [viewer, span] = [useViewer(), spanOf(shown, useToday())];
  const slots = useLocal((store) => readMySlots(store, viewer, span), span);

  return slots ? <Slots slots={slots} view={shown.view} isOwn /> : <Loading />;
}

function Theirs({ subject, view, day }: Shown & { subject: Subject }): ReactNode {
  const [{ zone }, firstDay] = [useViewer().site, mondayOf(day)];
  const name = `schedule ${subject.by} ${subject.key} ${firstDay}`;

  return (
    <Copied
      key={name}
      name={name}
      query={api.query('GET /schedule', { query: { by: subject.by, key: subject.key, firstDay } })}
    >
      {({ slots }) => (
        <Slots slots={slots.filter(({ startsAt }) => view === 'week' || dayAt(startsAt, zone) === day)} view={view} />
      )}
    </Copied>
  );
}

export function ScheduleScreen(): ReactNode {
  const { t } = useTranslation('schedule');
  const [[dialog, open], formats, today] = [useDialog(), useFormats(), useToday()];
  const { values, set } = useFields({ view: 'week' as Shown['view'], day: today, whose: '' });
  const subjects = (useKept(subjectSource)?.data.subjects ?? []).map((one) => ({
    ...one,
    value: `${one.by} ${one.key}`,
    label: one.name,
  }));

  const { view, day } = values;
  const [subject, step] = [subjects.find(({ value }) => value === values.whose), view === 'day' ? 1 : 7];
  const groups = [...groupBy(subjects, ({ by, heading }) => heading || t(`by.${by}`))].map(([group, items]) => ({
    group,
    items: items.map(({ value, label }) => ({ value, label })),
  }));
  const adding = (kind: 'lesson' | 'exam'): MenuAction => ({
    label: t(`add.${kind}`),
    icon: kind === 'exam' ? IconWriting : IconSchool,
    run: () => open((close) => <ItemDialog kind={kind} onClose={close} />),
  });

  useEffect(() => void keepFresh(subjectSource).catch(() => {}), []);

  return (
    <Page
      title={t('title')}
      back="history"
      actions={
        <ActionMenu
          name={t('own')}
          button={{ label: t('own'), icon: IconPlus }}
          actions={[adding('lesson'), adding('exam')]}
        />
      }
    >
      <Toolbar spread>
        <NativeSelect
          aria-label={t('whose')}
          data={[{ value: '', label: t('mine') }, ...groups]}
          value={values.whose}
          onChange={(event) => set({ whose: event.currentTarget.value, view: view === 'exams' ? 'week' : view })}
        />
        <Segments
          label={t('title')}
          options={VIEWS.filter((one) => !subject || one !== 'exams').map((value) => ({
            value,
            label: t(`views.${value}`),
          }))}
          value={view}
          onChoose={(view) => set({ view })}
        />
      </Toolbar>
      {view !== 'exams' && (
        <Group justify="space-between" wrap="nowrap">
          <ActionIcon aria-label={t('earlier')} onClick={() => set({ day: addDays(day, -step) })}>
            <IconChevronLeft aria-hidden />
          </ActionIcon>
          <Button variant="subtle" title={t('toToday')} onClick={() => set({ day: today })}>
            {formats.days(...spanOf(values, today))}
          </Button>
          <ActionIcon aria-label={t('later')} onClick={() => set({ day: addDays(day, step) })}>
            <IconChevronRight aria-hidden />
          </ActionIcon>
        </Group>
      )}
      {subject ? <Theirs subject={subject} view={view} day={day} /> : <Mine view={view} day={day} />}
      {dialog}
    </Page>
  );
}
