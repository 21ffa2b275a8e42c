import { Button } from '@mantine/core';
import { IconUserCheck } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Lesson } from '#features/roll/browser';
import { TapDesk } from '#features/taps/browser';
import { CardCamera } from '#platform/browser/hardware';
import { dotted, useFormats } from '#platform/browser/text';
import { Notice, Toolbar, useCommand } from '#platform/browser/ui';
import type { StaffMember } from '../domain';
import { Frame } from './frame';
import styles from './kiosk.module.css';
import { endLesson, leaveLesson } from './lessons';
import { signOut } from './staff';
import { useKiosk } from './state';
import type { Door } from './use-door';

function StaffBar({ lesson, staff }: { lesson: Lesson; staff: StaffMember }): ReactNode {
  const { t } = useTranslation('kiosk');
  const run = useCommand();

  const actions = (
    <Toolbar>
      <Button variant="default" onClick={() => run(leaveLesson)}>
        {t('lesson.another')}
      </Button>
      <Button variant="default" onClick={() => run(() => endLesson(lesson))}>
        {t('lesson.end')}
      </Button>
      <Button onClick={signOut}>{t('lesson.handOver')}</Button>
    </Toolbar>
  );

  return (
    <div className={styles.staffBar}>
      <Notice tone="yellow" icon={IconUserCheck} action={actions}>
        {t('signedIn', staff)}
      </Notice>
    </div>
  );
}

export function LessonScreen({ lesson, staff, door }: { lesson: Lesson; staff?: StaffMember; door: Door }): ReactNode {
  const { usesCamera } = useKiosk().status.settings;
  const { session, carried } = lesson;
  const group = carried.groups.find(({ id }) => id === session.groupId);

  return (
    <Frame title={dotted(carried.name, group?.name, useFormats().times(session))} topic={staff ? 'staffed' : 'lesson'}>
      {staff && <StaffBar lesson={lesson} staff={staff} />}
      <TapDesk
        lesson={lesson}
        isStaffed={staff !== undefined}
        camera={usesCamera && <CardCamera facing="user" />}
        holders={door.holders}
        onStranger={door.greet}
      />
    </Frame>
  );
}
