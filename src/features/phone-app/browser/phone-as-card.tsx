import { Checkbox } from '@mantine/core';
import { liveQuery } from 'dexie';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { currentShell, type Shell } from '#core/shell';
import { signerFor } from '#features/devices/browser';
import { localStore } from '#features/sync/browser';
import { phoneSwitch } from '#platform/browser/shell';
import { useSignal } from '#platform/browser/state';
import { Card, Section, Tag } from '#platform/browser/ui';

type Offer = Parameters<NonNullable<Shell['offerPass']>>[0];

const actsAsCard = phoneSwitch('as-card');

async function readOffer(viewerId: string): Promise<Offer> {
  const signer = await signerFor(viewerId, 'pass');
  const { clockOffsetMs = 0 } = (await localStore().records.get('sync')) ?? {};

  return signer ? { keyId: signer.keyId, clockOffsetMs } : null;
}

/** The system answers readers by itself, so it is told of each new key and each measure of the clock. */
export function offerPasses(shell: Shell, viewerId: string): void {
  let offer: Offer = null;
  const tell = (): void => void shell.offerPass?.(actsAsCard.get() ? offer : null).catch(() => {});

  actsAsCard.subscribe(tell);
  liveQuery(() => readOffer(viewerId)).subscribe((next) => {
    offer = next;
    tell();
  });
}

export function PhoneAsCard(): ReactNode {
  const { t } = useTranslation('phone-app');
  const isOn = useSignal(actsAsCard);
  const isAble = currentShell()?.offerPass !== undefined;

  return (
    <Section title={t('card.title')} hint={t('card.hint')}>
      {isAble ? (
        <Card>
          <Checkbox
            label={t('card.allow')}
            checked={isOn}
            onChange={(event) => actsAsCard.set(event.currentTarget.checked)}
          />
        </Card>
      ) : (
        <div>
          <Tag>{t('card.needsApp')}</Tag>
        </div>
      )}
    </Section>
  );
}
