import { Checkbox, Text } from '@mantine/core';
import { IconBroadcast, IconBroadcastOff } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { currentShell } from '#core/shell';
import { useOwnDevice } from '#features/devices/browser';
import { useLocal, useNow } from '#features/sync/browser';
import { useSignal, useViewer } from '#platform/browser/state';
import { dotted, useFormats } from '#platform/browser/text';
import { Card, ErrorNotice, Section, Tag } from '#platform/browser/ui';
import { readBeaconSessions } from './own-sessions';
import { countsMinutes, whereabouts } from './watching';

/** Shows nothing to a student none of whose classes has a beacon. */
export function OwnPresence(): ReactNode {
  const { t } = useTranslation(['presence', 'common']);
  const { id } = useViewer();
  const formats = useFormats();
  const now = useNow(60_000);
  const [next] = useLocal((store) => readBeaconSessions(store, id, now), [id, now]) ?? [];
  const [isOn, state] = [useSignal(countsMinutes), useSignal(whereabouts)];
  const isEnrolled = useOwnDevice()?.state === 'enrolled';
  if (!next && !isOn) return null;

  return (
    <Section title={t('title')} hint={t('own.hint')} action={!currentShell() && <Tag>{t('common:needsApp')}</Tag>}>
      {currentShell() && (
        <Card>
          <Checkbox
            label={t('own.allow')}
            checked={isOn}
            disabled={!isOn && !isEnrolled}
            onChange={(event) => countsMinutes.set(event.currentTarget.checked)}
          />
          <ErrorNotice error={state?.error} />
          {state && !state.error && (
            <div role="status">
              <Tag tone={state.isIn ? 'green' : 'yellow'} icon={state.isIn ? IconBroadcast : IconBroadcastOff}>
                {t(state.isIn ? 'own.in' : 'own.out')}
              </Tag>
            </div>
          )}
          {next && (
            <Text c="dimmed" size="sm">
              {dotted(next.className, formats.moments(next.startsAt, next.endsAt, next.zone))}
            </Text>
          )}
        </Card>
      )}
    </Section>
  );
}
