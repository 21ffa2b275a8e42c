import { IconCalendarOff } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Day, Instant } from '#core/time';
import { isDefault } from '#features/marks/domain';
import { comingWindow } from '#features/methods/domain';
import { SessionTag } from '#features/sessions/browser';
import { useLocal } from '#features/sync/browser';
import { useViewer } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import { EmptyState, List, Row, Stamp, StatusTag } from '#platform/browser/ui';
import { type AgendaItem, groupNameOf, readAgenda } from './read-agenda';

function AgendaRow({ item, now }: { item: AgendaItem; now: Instant }): ReactNode {
  const formats = useFormats();
  const viewer = useViewer();
  const { session, carried, roll } = item;
  const { status, marks = [] } = roll.standings.get(viewer.id) ?? {};
  // Someone who can still check in is not absent yet, whatever the roll started with.
  const isPending = status === 'absent' && marks.every(isDefault) && comingWindow(roll.checkIns[0], now) !== undefined;
  const ownStatus = isPending ? null : status;

  return (
    <Row
      lead={
        <Stamp top={formats.time(session.startsAt, session.zone)} bottom={formats.time(session.endsAt, session.zone)} />
      }
      title={carried.name}
      detail={dotted(groupNameOf(item), session.room, session.topic, !item.isOwn && carried.teachers[0]?.name)}
      tag={
        ownStatus ? (
          <StatusTag status={ownStatus} />
        ) : (
          <SessionTag
            session={{ ...session, roll: roll.state, held: roll.held }}
            now={now}
            forStaff={carried.canManage}
          />
        )
      }
      link={carried.canManage ? { to: '/roll/$sessionId', params: { sessionId: session.id } } : undefined}
    />
  );
}

export function Agenda({ items, now }: { items: AgendaItem[]; now: Instant }): ReactNode {
  const { t } = useTranslation('today');
  if (items.length === 0) return <EmptyState icon={IconCalendarOff} title={t('noSessions')} />;

  return (
    <List>
      {items.map((item) => (
        <AgendaRow key={item.session.id} item={item} now={now} />
      ))}
    </List>
  );
}

export function OtherDay({ day, now }: { day: Day; now: Instant }): ReactNode {
  const viewer = useViewer();
  const items = useLocal((store) => readAgenda(store, viewer.id, day), [day]);

  return items && <Agenda items={items} now={now} />;
}
