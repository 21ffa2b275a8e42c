import { Button } from '@mantine/core';
import {
  IconArmchair,
  IconArrowBackUp,
  IconChecks,
  IconList,
  IconLockOpen,
  IconNfc,
  IconQrcode,
  IconTrash,
  IconUsersGroup,
} from '@tabler/icons-react';
import { Link, useNavigate } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { STATUSES } from '#core/status';
import { STATUS_WORDS } from '#core/status-words';
import { STARTING_STATUSES } from '#features/classes/domain';
import type { RollRules } from '#features/marks/domain';
import { useArea } from '#platform/browser/state';
import { currentLanguage } from '#platform/browser/text';
import { ActionMenu, BottomBar, statusLook, toast, toastError } from '#platform/browser/ui';
import { closeRoll, offered, reopenRoll, restoreRoll, setEveryoneElse, voidable, voidRoll } from '../domain';
import { act } from './act';
import { idsOnRoll, type Lesson } from './read-roll';
import styles from './roll.module.css';
import type { Marking } from './use-marking';

interface ControlProps {
  lesson: Lesson;
  marking: Marking;
}

interface MenuProps extends ControlProps {
  isLocked: boolean;
  showsSeats: boolean;
  onSeats(showsSeats: boolean): void;
}

export function RollMenu({ lesson, marking, isLocked, showsSeats, onSeats }: MenuProps): ReactNode {
  const { t } = useTranslation('roll');
  const navigate = useNavigate();
  const hasCheckIn = useArea('check-in');
  const hasCards = useArea('cards');
  const { session, carried, roll } = lesson;

  async function strike(): Promise<void> {
    const { statements } = await act(session, voidRoll);

    toast(t('voided'), () => act(session, restoreRoll(statements[0]?.id ?? '')).catch(toastError));
  }

  const defaults = STARTING_STATUSES.map((status) => ({
    label: t(`others.${status}`),
    icon: statusLook(status).icon,
    run: () => marking.mark(setEveryoneElse(idsOnRoll(lesson), status)),
  }));

  return (
    <ActionMenu
      name={carried.name}
      actions={[
        {
          label: t(showsSeats ? 'asList' : 'asSeats'),
          icon: showsSeats ? IconList : IconArmchair,
          run: () => onSeats(!showsSeats),
        },
        hasCheckIn &&
          !carried.isCover && {
            label: t('checkIn'),
            icon: IconQrcode,
            run: () => navigate({ to: '/check-in/$sessionId', params: { sessionId: session.id } }),
          },
        hasCards &&
          !isLocked && {
            label: t('readCards'),
            icon: IconNfc,
            run: () => navigate({ to: '/taps/$sessionId', params: { sessionId: session.id } }),
          },
        ...(roll.state === 'open' && !isLocked ? defaults : []),
        !carried.isCover && {
          label: t('groups'),
          icon: IconUsersGroup,
          run: () => navigate({ to: '/groups', hash: carried.id }),
        },
        voidable(roll).length > 0 &&
          !isLocked && { label: t('void'), icon: IconTrash, run: () => strike().catch(toastError) },
      ]}
    />
  );
}

export function RollBar({ lesson, marking }: ControlProps): ReactNode {
  const { t } = useTranslation(['roll', 'common']);
  const { session, carried, roll } = lesson;
  if (roll.state === 'none') return null;

  const main = { flex: 1, maw: 320, size: 'md', h: 48 };
  const close = (): Promise<unknown> => act(session, closeRoll(idsOnRoll(lesson), carried.closeWith)).catch(toastError);

  return roll.state === 'open' ? (
    <BottomBar>
      <Button
        variant="default"
        h={48}
        leftSection={<IconArrowBackUp size={20} aria-hidden />}
        disabled={!marking.undo}
        onClick={marking.undo}
      >
        {t('common:undo')}
      </Button>
      <Button {...main} leftSection={<IconChecks size={20} aria-hidden />} onClick={close}>
        {t('close')}
      </Button>
    </BottomBar>
  ) : (
    <BottomBar>
      <Button
        variant="default"
        h={48}
        leftSection={<IconLockOpen size={20} aria-hidden />}
        onClick={() => act(session, reopenRoll).catch(toastError)}
      >
        {t('reopen')}
      </Button>
      <Button {...main} component={Link} to="/">
        {t('common:done')}
      </Button>
    </BottomBar>
  );
}

export function KeyHelp({ rules }: { rules: RollRules }): ReactNode {
  const { t } = useTranslation(['roll', 'common']);
  const words = STATUS_WORDS[currentLanguage()];
  const keys = [
    ['↑ ↓', t('keys.move')],
    ...offered(STATUSES, rules).map((status) => [words[status].letter, words[status].word]),
    ['/', t('keys.search')],
    ['Ctrl Z', t('common:undo')],
  ];

  return (
    <p className={styles.keys}>
      {keys.map(([key, meaning]) => (
        <span key={key}>
          <kbd>{key}</kbd> {meaning}
        </span>
      ))}
    </p>
  );
}
