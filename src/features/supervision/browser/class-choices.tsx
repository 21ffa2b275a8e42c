import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { type Actor, isSupervisor } from '#core/actor';
import { byId } from '#core/collections';
import { dotted } from '#platform/browser/text';
import { List, Row, useCommand, useFirstItems } from '#platform/browser/ui';
import type { Opening, SchoolDay } from '../domain';

export interface OpeningProps {
  day: SchoolDay;
  opener: Pick<Actor, 'id' | 'roles'>;
  onOpen(opening: Opening): Promise<void>;
}

interface ClassChoicesProps extends OpeningProps {
  classes: SchoolDay['classes'];
  period: number;
}

/** Each says beforehand what will be recorded as an inconsistency. */
export function ClassChoices({ day, opener, onOpen, classes, period }: ClassChoicesProps): ReactNode {
  const { t } = useTranslation('supervision');

  const run = useCommand();
  const groups = byId(day.groups);

  const choices = classes.flatMap((one) => {
    const lessons = day.lessons.filter((lesson) => lesson.classId === one.id && lesson.period === period);

    return (lessons.length > 0 ? lessons : [undefined]).map((lesson) => ({
      ...one,
      lesson,
      isOthers: !isSupervisor(opener) && !one.teachers.some(({ id }) => id === opener.id),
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
                onClick={() => run(() => onOpen({ classId: id, period, sessionId: lesson?.id }))}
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
