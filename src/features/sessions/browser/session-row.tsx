import { IconArrowBackUp, IconBeach, IconCircleOff, IconPencil } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useOpenClass } from '#features/classes/browser';
import { dotted, useFormats } from '#platform/browser/text';
import { ActionMenu, type OpenDialog, Row, Stamp, useCommand } from '#platform/browser/ui';
import type { FreeDays, SessionWithRoll } from '../domain';
import { api } from './api';
import { EditDialog } from './edit-dialog';
import { SessionTag } from './session-tag';

interface SessionRowProps {
  session: SessionWithRoll;
  open: OpenDialog;
}

function SessionMenu({ session, open }: SessionRowProps): ReactNode {
  const { t } = useTranslation(['sessions', 'common']);
  const formats = useFormats();
  const run = useCommand();
  const { classId, day, held, cancelled, free, seriesId } = session;

  function setCancelled(cancelled: boolean, andFollowing: boolean): void {
    const send = (body: { cancelled: boolean }) => (): Promise<unknown> =>
      api.call('PATCH /sessions/:id', { params: session, body: { ...body, andFollowing } });

    // Undoing "the rest" would also bring back sessions that were cancelled before.
    run(
      send({ cancelled }),
      t(cancelled ? 'wasCancelled' : 'wasRestored'),
      andFollowing ? undefined : send({ cancelled: !cancelled }),
    );
  }

  function makeFree(): void {
    let made: FreeDays;
    const make = async (): Promise<void> => {
      made = await api.call('POST /free-days', { body: { classId, firstDay: day, lastDay: day, name: '' } });
    };

    run(make, t('free.made'), () => api.call('DELETE /free-days/:id', { params: made }));
  }

  const icon = cancelled ? IconArrowBackUp : IconCircleOff;
  const verb = cancelled ? 'restore' : 'cancel';

  return (
    <ActionMenu
      name={formats.moment(session.startsAt, session.zone)}
      actions={[
        {
          label: t('common:edit'),
          icon: IconPencil,
          run: () => open((close) => <EditDialog session={session} onClose={close} />),
        },
        !held && { label: t(`${verb}.one`), icon, run: () => setCancelled(!cancelled, false) },
        !held && seriesId !== null && { label: t(`${verb}.rest`), icon, run: () => setCancelled(!cancelled, true) },
        !held && !free && !cancelled && { label: t('free.make'), icon: IconBeach, run: makeFree },
      ]}
    />
  );
}

export function SessionRow({ session, open }: SessionRowProps): ReactNode {
  const { t } = useTranslation();
  const formats = useFormats();
  const { groups, canManage } = useOpenClass();

  return (
    <Row
      lead={<Stamp top={String(Number(session.day.slice(8)))} bottom={formats.day(session.day, 'weekday')} />}
      title={formats.times(session)}
      detail={dotted(
        session.type && t(`sessionTypes.${session.type}`),
        groups.find(({ id }) => id === session.groupId)?.name,
        session.room,
        session.topic,
      )}
      tag={<SessionTag session={session} now={new Date().toISOString()} forStaff={canManage} />}
      link={canManage ? { to: '/roll/$sessionId', params: { sessionId: session.id } } : undefined}
      after={canManage && <SessionMenu session={session} open={open} />}
    />
  );
}
