import { Stack, Text } from '@mantine/core';
import { IconDoorOff } from '@tabler/icons-react';
import { useParams } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { TypingField } from '#features/check-in/browser';
import { useAudienceText } from '#features/events/browser';
import { DetailFields, detailsIn, typedDetails } from '#features/participants/browser';
import { SyncBadge, useNow } from '#features/sync/browser';
import { Scanner, useWakeLock } from '#platform/browser/hardware';
import { useFields, useViewer } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import { Card, Columns, EmptyState, Notice, Page, Section, Segments } from '#platform/browser/ui';
import { type DoorSitting, type Doors, isDoorOpen } from '../domain';
import styles from './door.module.css';
import { DoorCount } from './head-count';
import { WithDoors } from './live';
import { useAdmitting } from './use-admitting';
import { useTypedCodes } from './use-typed-codes';

function Desk({ doors, sitting }: { doors: Doors; sitting: DoorSitting }): ReactNode {
  const { t } = useTranslation(['door', 'participants']);
  const { zone } = useViewer().site;
  const [formats, audienceText, now] = [useFormats(), useAudienceText(), useNow()];
  const [answer, admit] = useAdmitting(doors, sitting);
  const [consent, setConsent] = useState<'agrees' | 'declines'>('agrees');
  const byHand = useFields(typedDetails());

  const consentText = doors.settings.consentText || t('participants:usualConsent');

  /** What was set for one person never carries over to the next. */
  function take(text: string): Promise<void> {
    const intake = { details: detailsIn(byHand.values), consentText: consent === 'agrees' ? consentText : undefined };

    byHand.set(typedDetails());
    setConsent('agrees');

    return admit(text, intake);
  }

  useWakeLock();
  useTypedCodes(take);

  return (
    <Columns min={400}>
      <Section
        title={sitting.name}
        hint={dotted(formats.moments(sitting.startsAt, sitting.endsAt, zone), audienceText(sitting))}
      >
        {!isDoorOpen(sitting, now) && <Notice tone="yellow">{t('notNow')}</Notice>}
        {answer}
        <Segments<typeof consent>
          label={t('consent.label')}
          options={(['agrees', 'declines'] as const).map((value) => ({ value, label: t(`consent.${value}`) }))}
          value={consent}
          onChoose={setConsent}
        />
        {consent === 'declines' && <Notice>{t('consent.declinesHint')}</Notice>}
        <Scanner
          label={t('showDocument')}
          readsBarcodes
          onScan={take}
          fallback={
            <TypingField
              label={t('typeNumber')}
              verb={t('admit')}
              autoCapitalize="characters"
              spellCheck={false}
              onEnter={take}
            />
          }
        />
      </Section>
      <Section>
        <Card>
          <DoorCount doors={doors} sitting={sitting} />
        </Card>
        <Card>
          <div>
            <Text size="sm" fw={600}>
              {t('consent.words')}
            </Text>
            <Text size="sm">{consentText}</Text>
          </div>
          <details className={styles.byHand}>
            <summary>{t('byHand')}</summary>
            <Stack>
              <DetailFields {...byHand} categories={sitting.categories} />
            </Stack>
          </details>
        </Card>
      </Section>
    </Columns>
  );
}

export function DoorScreen(): ReactNode {
  const { t } = useTranslation('door');
  const { sessionId } = useParams({ from: '/app/doors/$sessionId' });

  return (
    <Page title={t('short')} back="history" actions={<SyncBadge />}>
      <WithDoors>
        {(doors) => {
          const sitting = doors.sittings.find(({ id }) => id === sessionId);

          return sitting ? (
            <Desk doors={doors} sitting={sitting} />
          ) : (
            <EmptyState icon={IconDoorOff} title={t('notNow')} text={t('noneHint')} />
          );
        }}
      </WithDoors>
    </Page>
  );
}
