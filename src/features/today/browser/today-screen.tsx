import { Button } from '@mantine/core';
import { IconBolt, IconCloudOff, IconSchool } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import { type ReactNode, Suspense, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { isStaff, isSupervisor } from '#core/actor';
import { type Day, dayAt } from '#core/time';
import { InboxButton } from '#features/notifications/browser';
import { UnplannedDialog } from '#features/roll/browser';
import { SyncBadge, useLinkStatus, useLocal, useNow } from '#features/sync/browser';
import { useArea, useViewer } from '#platform/browser/state';
import { Columns, EmptyState, Loading, Page, Section } from '#platform/browser/ui';
import { featured } from '../domain';
import { Agenda } from './agenda';
import { Hero } from './hero';
import { readAround } from './read-agenda';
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

export function TodayScreen({ actions, children }: { actions?: ReactNode; children?: ReactNode }): ReactNode {
  const { t } = useTranslation(['today', 'common']);
  const viewer = useViewer();
  const now = useNow();
  const today = dayAt(now, viewer.site.zone);
  const [chosen, setChosen] = useState<Day>();
  const [isStarting, setStarting] = useState(false);

  const classes = useLocal((store) => store.classes.filter((carried) => !carried.archived).sortBy('name'));
  const around = useLocal((store) => readAround(store, viewer, today), [today]);
  const hero = featured(around?.filter((item) => item.takesPlace) ?? [], now, today);
  const hasPeriods = useArea('timetable') && isStaff(viewer) && around?.some(({ session }) => session.period !== null);
  const managed = classes?.filter((carried) => carried.canManage && !carried.isCover) ?? [];

  return (
    <Page
      title={t('common:navigation.today')}
      subtitle={viewer.name}
      actions={
        <>
          <SyncBadge />
          {actions}
          <InboxButton />
        </>
      }
    >
      {isSupervisor(viewer) && (
        <Button variant="light" component={Link} to="/board">
          {t('board')}
        </Button>
      )}
      {classes?.length === 0 && <NoClasses />}
      {around && classes && classes.length > 0 && (
        <Columns min={400}>
          {hero && <Hero item={hero} now={now} />}
          <Section>
            <WeekStrip today={today} chosen={chosen ?? today} onChoose={setChosen} />
            <Agenda day={chosen ?? today} now={now} />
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
      {children}
      <Suspense>{isStarting && <UnplannedDialog classes={managed} onClose={() => setStarting(false)} />}</Suspense>
    </Page>
  );
}
