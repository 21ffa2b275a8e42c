import { Button } from '@mantine/core';
import { IconCalendarOff } from '@tabler/icons-react';
import { Link, useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { decideRoll } from '#features/marks/domain';
import { isPastEditing, useTakeRoll } from '#features/roll/browser';
import { Copied, entriesOf, fetchSession, localStore } from '#features/sync/browser';
import { useToday, useViewer } from '#platform/browser/state';
import { EmptyState, Page } from '#platform/browser/ui';
import type { Opening } from '../domain';
import { api } from './api';
import { OpeningSteps } from './opening-steps';

function useOpen(): (opening: Opening) => Promise<void> {
  const takeRoll = useTakeRoll();
  const navigate = useNavigate();

  async function readLocal(sessionId = ''): Promise<Parameters<typeof takeRoll>[0] | undefined> {
    const session = await localStore().sessions.get(sessionId);
    const carried = session && (await localStore().classes.get(session.classId));

    return session && carried?.canManage
      ? { session, carried, roll: decideRoll(await entriesOf(localStore(), sessionId)) }
      : undefined;
  }

  return async (body) => {
    // A lesson that the device holds needs no network.
    const sessionId = (await readLocal(body.sessionId))?.session.id ?? (await api.call('POST /openings', { body })).id;
    if (!(await readLocal(sessionId))) await fetchSession(sessionId);

    const lesson = await readLocal(sessionId);
    await (lesson && !isPastEditing(lesson)
      ? takeRoll(lesson)
      : navigate({ to: '/roll/$sessionId', params: { sessionId } }));
  };
}

export function OpeningScreen(): ReactNode {
  const { t } = useTranslation('supervision');
  const today = useToday();
  const viewer = useViewer();
  const open = useOpen();

  return (
    <Page title={t('opening.title')} back="history" narrow>
      <Copied name={`school day ${today}`} query={api.query('GET /school-day')}>
        {(day) =>
          day.classes.length > 0 ? (
            <OpeningSteps day={day} opener={viewer} zone={viewer.site.zone} onOpen={open} />
          ) : (
            <EmptyState icon={IconCalendarOff} title={t('opening.noTimetable')}>
              <Button component={Link} to="/timetable">
                {t('opening.toTimetable')}
              </Button>
            </EmptyState>
          )
        }
      </Copied>
    </Page>
  );
}
