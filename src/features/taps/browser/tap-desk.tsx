import { Button, Text } from '@mantine/core';
import { IconIdBadge2, IconNfc, IconPlayerPlay } from '@tabler/icons-react';
import { type ReactNode, useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { isAttending, STATUSES } from '#core/status';
import { markProblem } from '#features/marks/domain';
import { comingWindow } from '#features/methods/domain';
import { act, idsOnRoll, isPastEditing, type Lesson, StatusChoices } from '#features/roll/browser';
import { offered, setStatus } from '#features/roll/domain';
import { useNow } from '#features/sync/browser';
import { NfcNotice, useWakeLock } from '#platform/browser/hardware';
import { useFormats } from '#platform/browser/text';
import { Dialog, Notice, toastError, useDialog } from '#platform/browser/ui';
import { beginTaps } from '../domain';
import { AssignDialog } from './assign-dialog';
import styles from './taps.module.css';
import { Tiles } from './tiles';
import { type TappingOptions, useTapping } from './use-tapping';

export async function startTaps(lesson: Lesson): Promise<void> {
  if (isPastEditing(lesson)) throw markProblem('edit-time-over');

  await act(lesson.session, beginTaps(idsOnRoll(lesson), lesson.carried.policy, lesson.carried.rules));
}

/** What stands in the place of an outcome between taps. */
export function Prompt({ title, text }: { title: string; text: string }): ReactNode {
  return (
    <div className={styles.prompt}>
      <IconNfc size={40} aria-hidden />
      <div>
        <strong>{title}</strong>
        {text}
      </div>
    </div>
  );
}

function Count({ lesson, isOpen }: { lesson: Lesson; isOpen: boolean }): ReactNode {
  const { t } = useTranslation('taps');
  const ids = idsOnRoll(lesson);
  const here = ids.filter((id) => isAttending(lesson.roll.standings.get(id)?.status)).length;

  return <Prompt title={t(isOpen ? 'tapNow' : 'notTaking')} text={t('here', { here, total: ids.length })} />;
}

function StartNotice({ lesson }: { lesson: Lesson }): ReactNode {
  const { t } = useTranslation('taps');

  const action = (
    <Button leftSection={<IconPlayerPlay size={18} aria-hidden />} onClick={() => startTaps(lesson).catch(toastError)}>
      {t('start')}
    </Button>
  );

  return <Notice action={action}>{t(lesson.roll.held ? 'startOverText' : 'startText')}</Notice>;
}

function MarkDialog({ lesson, personId, onClose }: { lesson: Lesson; personId: string; onClose(): void }): ReactNode {
  const { t } = useTranslation('taps');
  const { session, carried, roll } = lesson;

  return (
    <Dialog title={carried.members.find(({ id }) => id === personId)?.name ?? ''} onClose={onClose}>
      <Text c="dimmed" size="sm" mb="sm">
        {t('byHandText')}
      </Text>
      <StatusChoices
        choices={offered(STATUSES, carried.rules)}
        current={roll.standings.get(personId)?.status ?? null}
        label={useFormats().status}
        onChoose={(status) => act(session, setStatus(personId, status)).then(onClose, toastError)}
      />
    </Dialog>
  );
}

interface TapDeskProps extends Omit<TappingOptions, 'resting'> {
  lesson: Lesson;

  /** Stands beside the outcome. */
  camera?: ReactNode;
}

export function TapDesk({ lesson, camera, ...options }: TapDeskProps): ReactNode {
  const { isStaffed } = options;
  const { t } = useTranslation('taps');
  const [chosenId, choose] = useState<string>();
  const [dialog, open] = useDialog();

  const isOpen = comingWindow(lesson.roll.checkIns[0], useNow(5000)) !== undefined;
  const mayMark = isStaffed && lesson.roll.state === 'open' && !isPastEditing(lesson);
  const { panel, assign } = useTapping(lesson, { resting: <Count lesson={lesson} isOpen={isOpen} />, ...options });

  useWakeLock();

  // What a teacher left open must not be there for the next person.
  useEffect(() => {
    if (isStaffed) return;
    choose(undefined);
    open(() => null);
  }, [isStaffed]);

  const assigning = assign && (
    <Button onClick={() => open((close) => <AssignDialog lesson={lesson} onAssign={assign} onClose={close} />)}>
      {t('assign.title')}
    </Button>
  );

  return (
    <div className={styles.desk}>
      <div className={styles.top}>
        {panel}
        {camera}
      </div>
      <NfcNotice />
      {isStaffed && !isOpen && <StartNotice lesson={lesson} />}
      {isStaffed && assigning && (
        <Notice tone="yellow" icon={IconIdBadge2} action={assigning}>
          {t('assign.text')}
        </Notice>
      )}
      <Tiles lesson={lesson} onChoose={mayMark ? choose : undefined} />
      {mayMark && chosenId && <MarkDialog lesson={lesson} personId={chosenId} onClose={() => choose(undefined)} />}
      {isStaffed && dialog}
    </div>
  );
}
