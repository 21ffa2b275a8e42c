import { Button } from '@mantine/core';
import { IconNfcOff } from '@tabler/icons-react';
import { type ReactNode, useEffect, useEffectEvent } from 'react';
import { useTranslation } from 'react-i18next';
import type { CardReading } from '#core/card-reading';
import { useSignal } from '#platform/browser/state';
import { Notice } from '#platform/browser/ui';
import { deliverCard, listenForCards, nfcState, readsOnRequest, startReaders } from './cards';
import { Scanner } from './scanner';
import type { Facing } from './stream';

/** Hears every reader of the device, for as long as it is shown and nothing newer listens. */
export function useCards(onRead: (reading: CardReading) => void): void {
  const handle = useEffectEvent(onRead);

  useEffect(() => listenForCards((reading) => handle(reading)), []);
}

/** Shows nothing unless the device has NFC and can't use it. */
export function NfcNotice(): ReactNode {
  const { t } = useTranslation('hardware');
  const state = useSignal(nfcState);
  const button = <Button onClick={() => startReaders(true)}>{t('useNfc')}</Button>;
  if (state === 'absent' || state === 'on') return readsOnRequest() && button;

  return (
    <Notice tone="yellow" icon={IconNfcOff} action={button}>
      {t(`failures.${state}`)}
    </Notice>
  );
}

/** What it sees goes to `useCards`. */
export function CardCamera({ facing }: { facing?: Facing }): ReactNode {
  const { t } = useTranslation('hardware');

  return (
    <Scanner
      label={t('showCard')}
      facing={facing}
      readsBarcodes
      onScan={async (text) => deliverCard({ text, isSeen: true })}
    />
  );
}
