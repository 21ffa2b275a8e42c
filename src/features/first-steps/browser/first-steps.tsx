import { Button } from '@mantine/core';
import { IconCircleCheckFilled, IconCircleDashed } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { LinkProps } from '@tanstack/react-router';
import { type ReactNode, Suspense } from 'react';
import { useTranslation } from 'react-i18next';
import { UnplannedDialog } from '#features/roll/browser';
import { useLocal } from '#features/sync/browser';
import { List, Row, Section, Tag, useCommand, useDialog } from '#platform/browser/ui';
import type { StepName } from '../domain';
import { api } from './api';
import { setShown } from './show-first-steps';

/** A step that needs a class begins with making one. */
function placeOf(step: StepName, classId: string | null): LinkProps {
  const newClass: LinkProps = { to: '/classes', hash: 'new' };
  const people: LinkProps = classId ? { to: '/classes/$classId/people', params: { classId } } : newClass;

  const places: Record<StepName, LinkProps> = {
    year: { to: '/timetable' },
    term: { to: '/settings' },
    staff: { to: '/people' },
    timetable: { to: '/timetable' },
    class: newClass,
    students: people,
    pupils: { to: '/timetable' },
    roll: people,
    sessions: classId ? { to: '/classes/$classId', params: { classId } } : newClass,
    invitations: people,
    event: { to: '/events' },
    admission: { to: '/doors' },
  };

  return places[step];
}

export function FirstSteps(): ReactNode {
  const { t } = useTranslation(['first-steps', 'common']);
  const [[dialog, open], run] = [useDialog(), useCommand()];
  const { data } = useQuery(api.query('GET /first-steps'));
  const classes = useLocal((store) =>
    store.classes.filter(({ archived, canManage, members }) => !archived && canManage && members.length > 0).toArray(),
  );
  // Every step needs the server, so without one there is nothing to offer.
  if (!data || !classes) return null;

  const { steps, classId } = data;
  const next = steps.find(({ isDone }) => !isDone);
  const done = steps.filter(({ isDone }) => isDone).length;

  const startRoll = (): void => open((close) => <UnplannedDialog classes={classes} onClose={close} />);
  const hide = (
    <Button
      variant="subtle"
      aria-label={t('hideLabel')}
      onClick={() =>
        run(
          () => setShown(false),
          t('hidden'),
          () => setShown(true),
        )
      }
    >
      {t('hide')}
    </Button>
  );

  return (
    <Section title={t('title')} hint={next ? t('progress', { done, total: steps.length }) : t('allDone')} action={hide}>
      {next && (
        <List>
          {steps.map(({ name, isDone }) => (
            <Row
              key={name}
              lead={
                isDone ? <IconCircleCheckFilled color="var(--accent)" aria-hidden /> : <IconCircleDashed aria-hidden />
              }
              title={t(`steps.${name}`)}
              detail={!isDone && t(`steps.${name}Hint`)}
              tag={
                isDone ? (
                  <Tag tone="green">{t('common:done')}</Tag>
                ) : (
                  name === next.name && <Tag tone="blue">{t('next')}</Tag>
                )
              }
              {...(name === 'roll' && classes.length > 0 ? { onClick: startRoll } : { link: placeOf(name, classId) })}
            />
          ))}
        </List>
      )}
      <Suspense>{dialog}</Suspense>
    </Section>
  );
}
