import { NativeSelect } from '@mantine/core';
import { IconBeach, IconCalendarOff, IconConfetti, IconUpload, IconWriting } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { isAdministrator } from '#core/actor';
import { groupBy } from '#core/collections';
import { EmptyGuide, EntryMenu, FollowingTag, Guide } from '#features/guide/browser';
import { useFields, useToday, useViewer } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import {
  AddButton,
  Columns,
  EmptyState,
  List,
  Page,
  Row,
  Section,
  Segments,
  Stamp,
  Tag,
  Toolbar,
  useDialog,
  useFirstItems,
} from '#platform/browser/ui';
import type { AcademicCalendar, Calendars } from '../domain';
import { api } from './api';
import { CalendarDialog, CalendarImportDialog, EventDialog } from './dialogs';
import { calendarSource } from './source';

const LOOKS = {
  holidays: { tone: 'green', icon: IconBeach },
  exams: { tone: 'purple', icon: IconWriting },
  activities: { tone: 'blue', icon: IconConfetti },
} as const;

function Events({ calendars, events }: Calendars): ReactNode {
  const { t } = useTranslation('calendars');
  const { values, set, bind } = useFields({ calendarId: '', isPast: false });
  const [[dialog, open], formats, today, viewer] = [useDialog(), useFormats(), useToday(), useViewer()];

  const matching = events.filter(
    ({ calendarId, lastDay }) => calendarId === (values.calendarId || calendarId) && lastDay < today === values.isPast,
  );
  const [shown, more] = useFirstItems(values.isPast ? matching.toReversed() : matching);

  return (
    <Section>
      <Toolbar spread>
        <NativeSelect
          aria-label={t('calendar')}
          data={[{ value: '', label: t('all') }, ...calendars.map(({ id, name }) => ({ value: id, label: name }))]}
          {...bind('calendarId')}
        />
        <Segments
          label={t('title')}
          options={[
            { value: 0, label: t('coming') },
            { value: 1, label: t('past') },
          ]}
          value={Number(values.isPast)}
          onChoose={(value) => set({ isPast: value === 1 })}
        />
        {isAdministrator(viewer) && (
          <AddButton
            label={t('addEvent')}
            onClick={() => open((close) => <EventDialog calendars={calendars} onClose={close} />)}
          />
        )}
      </Toolbar>
      {shown.length === 0 && <EmptyState icon={IconCalendarOff} title={t('none')} />}
      {[...groupBy(shown, ({ firstDay }) => firstDay.slice(0, 7))].map(([month, ofMonth]) => (
        <Section key={month} title={formats.day(`${month}-01`, 'month')}>
          <List>
            {ofMonth.map((event) => {
              const { id, name, firstDay, lastDay, time, place } = event;
              const calendar = calendars.find((one) => one.id === event.calendarId) as AcademicCalendar;

              return (
                <Row
                  key={id}
                  lead={<Stamp top={String(Number(firstDay.slice(8)))} bottom={formats.day(firstDay, 'weekday')} />}
                  title={name}
                  detail={dotted(
                    lastDay > firstDay && formats.days(firstDay, lastDay),
                    time,
                    place,
                    calendar.freesDays && !time && t('noClasses'),
                  )}
                  tag={<Tag {...LOOKS[calendar.kind]}>{calendar.name}</Tag>}
                  after={
                    <EntryMenu
                      name={name}
                      editor={(close) => <EventDialog calendars={calendars} event={event} onClose={close} />}
                      remove={() => api.call('DELETE /calendar-events/:id', { params: { id } })}
                      restore={() => api.call('PUT /calendar-events/:id', { params: { id }, body: event })}
                    />
                  }
                />
              );
            })}
          </List>
        </Section>
      ))}
      {more}
      {dialog}
    </Section>
  );
}

function CalendarsSection({ calendars }: Calendars): ReactNode {
  const { t } = useTranslation('calendars');
  const [dialog, open] = useDialog();

  return (
    <Section
      title={t('calendars')}
      action={
        <AddButton
          short
          variant="default"
          label={t('addCalendar')}
          onClick={() => open((close) => <CalendarDialog onClose={close} />)}
        />
      }
    >
      <List>
        {calendars.map((calendar) => (
          <Row
            key={calendar.id}
            title={calendar.name}
            detail={dotted(t(`kinds.${calendar.kind}`), calendar.freesDays && t('noClasses'))}
            tag={<FollowingTag {...calendar} />}
            after={
              <EntryMenu
                name={calendar.name}
                editor={(close) => <CalendarDialog calendar={calendar} onClose={close} />}
                more={(open) => [
                  {
                    label: t('import'),
                    icon: IconUpload,
                    run: () => open((close) => <CalendarImportDialog calendar={calendar} onClose={close} />),
                  },
                ]}
                remove={() => api.call('DELETE /calendars/:id', { params: { id: calendar.id } })}
              />
            }
          />
        ))}
      </List>
      {dialog}
    </Section>
  );
}

function NoCalendars(): ReactNode {
  const { t } = useTranslation('calendars');
  const [dialog, open] = useDialog();

  return (
    <EmptyGuide icon={IconCalendarOff} title={t('noCalendars')} hint={t('noCalendarsHint')}>
      <AddButton label={t('addCalendar')} onClick={() => open((close) => <CalendarDialog onClose={close} />)} />
      {dialog}
    </EmptyGuide>
  );
}

export function CalendarScreen(): ReactNode {
  const { t } = useTranslation('calendars');
  const manages = isAdministrator(useViewer());

  return (
    <Page title={t('title')} back="history" narrow={!manages}>
      <Guide source={calendarSource}>
        {(data) =>
          data.calendars.length === 0 ? (
            <NoCalendars />
          ) : (
            <Columns min={400}>
              <Events {...data} />
              {manages && <CalendarsSection {...data} />}
            </Columns>
          )
        }
      </Guide>
    </Page>
  );
}
