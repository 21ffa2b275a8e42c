import { Button } from '@mantine/core';
import { IconCalendarDown, IconTicket } from '@tabler/icons-react';
import { type ReactNode, useDeferredValue, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { hasRole, ORGANISERS } from '#core/actor';
import { dayAt } from '#core/time';
import { useViewer } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import {
  Columns,
  EmptyState,
  List,
  NothingFound,
  Pages,
  Row,
  SearchInput,
  Section,
  Segments,
  Stamp,
  Tag,
  Toolbar,
  useDialog,
} from '#platform/browser/ui';
import type { EventFilter, ListedEvent } from '../domain';
import { api } from './api';
import { ImportDialog } from './import-dialog';

const VIEWS = ['coming', 'past', 'attendance', 'rating'] as const;

function EventRow({ event, isRanked }: { event: ListedEvent; isRanked: boolean }): ReactNode {
  const { t } = useTranslation(['events', 'common']);
  const { zone } = useViewer().site;
  const formats = useFormats();
  const { id, name, place, startsAt, rank, attendance, signUps, rating, ratings, cancelled } = event;
  const day = formats.day(dayAt(startsAt, zone), 'short');

  return (
    <Row
      lead={<Stamp top={isRanked ? String(rank) : day} bottom={isRanked ? day : formats.time(startsAt, zone)} />}
      title={name}
      detail={dotted(
        place,
        signUps > 0 && t('signedUp', { count: signUps }),
        attendance > 0 && t('attended', { count: attendance }),
        rating !== null && t('rated', { rating: formats.number(Math.round(10 * rating) / 10), count: ratings }),
      )}
      tag={cancelled && <Tag tone="red">{t('common:sessionStates.cancelled')}</Tag>}
      link={{ to: '/events/$eventId', params: { eventId: id } }}
    />
  );
}

/** `children` stand beside the list. */
export function EventsOverview({ children }: { children: ReactNode }): ReactNode {
  const { t } = useTranslation(['events', 'common']);
  const canCreate = hasRole(useViewer(), ORGANISERS);
  const [dialog, open] = useDialog();
  const [show, setShow] = useState<EventFilter['show']>('coming');
  const [typed, setTyped] = useState('');
  const search = useDeferredValue(typed);

  return (
    <>
      <Columns min={420}>
        <Section>
          <Segments<EventFilter['show']>
            label={t('views.label')}
            options={VIEWS.map((value) => ({ value, label: t(`views.${value}`) }))}
            value={show}
            onChoose={setShow}
          />
          <Toolbar spread>
            <SearchInput label={t('search')} value={typed} onChange={setTyped} />
            {canCreate && (
              <Button
                variant="default"
                leftSection={<IconCalendarDown size={18} aria-hidden />}
                onClick={() => open((close) => <ImportDialog onClose={close} />)}
              >
                {t('import.submit')}
              </Button>
            )}
          </Toolbar>
          <Pages<ListedEvent>
            queryKey={['events', show, search]}
            load={(last) => api.call('GET /events', { query: { show, search, after: last?.rank ?? 0 } })}
            empty={
              search ? (
                <NothingFound onClear={() => setTyped('')} />
              ) : (
                <EmptyState
                  icon={IconTicket}
                  title={t(`none.${show}`)}
                  text={canCreate && show === 'coming' ? t('none.hint') : undefined}
                />
              )
            }
          >
            {(events) => (
              <List>
                {events.map((event) => (
                  <EventRow key={event.id} event={event} isRanked={show === 'attendance' || show === 'rating'} />
                ))}
              </List>
            )}
          </Pages>
        </Section>
        <Section>{children}</Section>
      </Columns>
      {dialog}
    </>
  );
}
