import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { readerKind } from '#features/cards/browser';
import { type CardIndex, cardProblem, identify, keysOf } from '#features/cards/domain';
import { useOutcome } from '#features/check-in/browser';
import { Avatar } from '#features/people/browser';
import { deviceNow } from '#features/sync/browser';
import { useHolders } from '#features/taps/browser';
import { useCards } from '#platform/browser/hardware';
import { toastError } from '#platform/browser/ui';
import { kioskProblem, type StaffMember } from '../domain';
import { PinDialog } from './pin-dialog';
import { signIn, signOut } from './staff';
import { noteEvent, useKiosk } from './state';

export interface Door {
  holders: CardIndex;
  /** Asks a member of staff for their PIN. False for anyone else. */
  greet(personId: string): boolean;
  dialog: ReactNode;
}

/** Nothing until the cards have been read from the store. */
export function useDoor(): Door | undefined {
  const { t } = useTranslation('kiosk');
  const { staff, staffCards } = useKiosk().status;
  const holders = useHolders(staff, staffCards);
  const [asked, ask] = useState<StaffMember>();
  if (!holders) return undefined;

  return {
    holders,
    greet(personId) {
      const member = staff.find(({ id }) => id === personId);
      if (!member) return false;

      signOut();
      if (member.pin) ask(member);
      else toastError(kioskProblem('kiosk-pin-missing'));

      return true;
    },
    dialog: asked && (
      <PinDialog
        key={asked.id}
        title={asked.name}
        text={t('pin.own')}
        picture={<Avatar person={asked} size={56} />}
        onSubmit={(digits) => signIn(asked, digits)}
        onClose={() => ask(undefined)}
      />
    ),
  };
}

/** For a screen without a class. Returns the panel that turns away every card but those of staff. */
export function useStaffOnly({ holders, greet }: Door, resting: ReactNode): ReactNode {
  const { t } = useTranslation('taps');
  const [panel, attempt] = useOutcome(t('refused'), resting);

  useCards((reading) => {
    const { personId, refusal, key } = identify(holders, keysOf(reading, readerKind()));
    if (personId && greet(personId)) return;

    void attempt(async () => {
      if (refusal && refusal !== 'card-unreadable') await noteEvent({ kind: 'card', at: deviceNow(), refusal, key });
      throw refusal ? cardProblem(refusal) : kioskProblem('kiosk-no-class');
    });
  });

  return panel;
}
