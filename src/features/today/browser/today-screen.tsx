import { Button } from '@mantine/core';
import { IconBolt, IconCloudOff, IconSchool } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import { type ReactNode, Suspense, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { isStaff, isSupervisor } from '#core/actor';
import { type Day, dayAt } from '#core/time';
import { UnplannedDialog } from '#features/roll/browser';
import { useLinkStatus, useNow } from '#features/sync/browser';
import { useArea, useViewer } from '#platform/browser/state';
import { Columns, EmptyState, Loading, Section } from '#platform/browser/ui';
import { featured } from '../domain';
import { Agenda, OtherDay } from './agenda';
import { Hero } from './hero';
import { useOwnDay } from './own-day';
import { TodayPage } from './today-page';
import { WeekStrip } from './week-strip';

function NoClasses(): ReactNode {
  const { t } = useTranslation('today');
  const viewer = useViewer();
  const { state } = useLinkStatus();

  if (state === 'connecting') return <Loading />;
  if (state === 'offline')
    return <EmptyState icon={IconCloudOff} title={t('nothingSaved.title')} text={t('nothingSaved.text')} />;
  if (!isStaff(viewer))
    return <EmptyState icon={IconSchool} title={t('noClasses.title')} text={t('noClasses.student')} />;

  return (
    <EmptyState icon={IconSchool} title={t('noClasses.title')} text={t('noClasses.staff')}>
      <Button component={Link} to="/classes">
        {t('noClasses.action')}
      </Button>
    </EmptyState>
  );
}

interface TodayScreenProps {
  actions?: ReactNode;
  /** What waits besides classes, such as a new site's first steps. It takes the place of the empty state. */
  work?: ReactNode;
  children?: ReactNode;
}

export function TodayScreen({ actions, work, children }: TodayScreenProps): ReactNode {
  const { t } = useTranslation('today');
  const viewer = useViewer();
  const now = useNow();
  const today = dayAt(now, viewer.site.zone);
  const [chosen, setChosen] = useState<Day>();
  const [isStarting, setStarting] = useState(false);

  const { classes, around } = useOwnDay(viewer, today) ?? {};
  // A supervisor's day is the board, not a colleague's lesson.
  const oversees = viewer.roles.includes('supervisor');
  const hero = featured(around?.filter((item) => item.takesPlace && (item.isOwn || !oversees)) ?? [], now, today);
  const hasPeriods = useArea('timetable') && isStaff(viewer) && around?.some(({ session }) => session.period !== null);
  const managed = classes?.filter((carried) => carried.canManage && !carried.isCover) ?? [];

  return (
    <TodayPage actions={actions}>
      {isSupervisor(viewer) && viewer.settings.purpose !== 'teacher' && classes?.length !== 0 && (
        <Button {...(oversees && !hero ? { size: 'xl' } : { variant: 'light' })} component={Link} to="/board">
          {t('board')}
        </Button>
      )}
      {classes?.length === 0 && !work && <NoClasses />}
      {around && !hero && work}
      {around && classes && classes.length > 0 && (
        <Columns min={400}>
          {hero && <Hero item={hero} now={now} />}
          <Section>
            <WeekStrip today={today} chosen={chosen ?? today} onChoose={setChosen} />
            {chosen && chosen !== today ? (
              <OtherDay day={chosen} now={now} />
            ) : (
              <Agenda items={around.filter(({ session }) => session.day === today)} now={now} />
            )}
            {managed.length > 0 && (
              <Button
                variant="default"
                leftSection={<IconBolt size={18} aria-hidden />}
                onClick={() => setStarting(true)}
              >
                {t('startNow')}
              </Button>
            )}
            {hasPeriods && (
              <Button variant="default" component={Link} to="/open">
                {t('openClass')}
              </Button>
            )}
          </Section>
        </Columns>
      )}
      {hero && work}
      {children}
      <Suspense>{isStarting && <UnplannedDialog classes={managed} onClose={() => setStarting(false)} />}</Suspense>
    </TodayPage>
  );
}
