import { Button } from '@mantine/core';
import { useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { isSupervisor } from '#core/actor';
import { byId } from '#core/collections';
import { decideRoll } from '#features/marks/domain';
import { isPastEditing, useTakeRoll } from '#features/roll/browser';
import { entriesOf, fetchSession, localStore } from '#features/sync/browser';
import { useViewer } from '#platform/browser/state';
import { dotted } from '#platform/browser/text';
import { List, Row, useCommand, useFirstItems } from '#platform/browser/ui';
import type { Opening, SchoolDay } from '../domain';
import { api } from './api';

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

interface ClassChoicesProps {
  day: SchoolDay;
  classes: SchoolDay['classes'];
  period: number;
}

/** Each says beforehand what will be recorded as an inconsistency. */
export function ClassChoices({ day, classes, period }: ClassChoicesProps): ReactNode {
  const { t } = useTranslation('supervision');
  const viewer = useViewer();
  const open = useOpen();
  const run = useCommand();
  const groups = byId(day.groups);

  const choices = classes.flatMap((one) => {
    const lessons = day.lessons.filter((lesson) => lesson.classId === one.id && lesson.period === period);

    return (lessons.length > 0 ? lessons : [undefined]).map((lesson) => ({
      ...one,
      lesson,
      isOthers: !isSupervisor(viewer) && !one.teachers.some(({ id }) => id === viewer.id),
    }));
  });
  const [shown, more] = useFirstItems(
    choices.sort((a, b) => Number(!a.lesson) - Number(!b.lesson)),
    20,
  );

  return (
    <>
      <List empty={t('opening.none')}>
        {shown.map(({ id, name, homeGroupId, teachers, lesson, isOthers }) => (
          <Row
            key={lesson?.id ?? id}
            title={dotted(name, lesson?.groupName)}
            detail={
              <>
                {dotted(groups.get(homeGroupId)?.name, ...teachers.map((teacher) => teacher.name))}
                <br />
                <strong>{dotted(isOthers && t('otherTeacher'), !lesson && t('wrongPeriod'))}</strong>
              </>
            }
            after={
              <Button
                mr={8}
                variant={lesson ? 'filled' : 'default'}
                aria-label={`${t('opening.open')}: ${dotted(name, lesson?.groupName)}`}
                onClick={() => run(() => open({ classId: id, period, sessionId: lesson?.id }))}
              >
                {t('opening.open')}
              </Button>
            }
          />
        ))}
      </List>
      {more}
    </>
  );
}
