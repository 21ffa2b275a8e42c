import { Button } from '@mantine/core';
import { IconBluetooth, IconBluetoothConnected, IconCircleCheck, IconCircleDashedCheck } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { currentShell } from '#core/shell';
import { toInstant } from '#core/time';
import type { Lesson } from '#features/roll/browser';
import { useLocal, useNow } from '#features/sync/browser';
import { isProblem } from '#platform/browser/api';
import { useSignal, useViewer } from '#platform/browser/state';
import { dotted, errorText, useFormats } from '#platform/browser/text';
import { Card, ErrorNotice, Notice, Section, Tag } from '#platform/browser/ui';
import { join, joinState, leave, readKept } from './joining';

const MOST_SHOWN = 4;

function Setback({ error }: { error: unknown }): ReactNode {
  const isMild = ['already-checked-in', 'radio-lost'].some((code) => isProblem(error, code));

  return isMild ? <Notice tone="yellow">{errorText(error)}</Notice> : <ErrorNotice error={error} />;
}

function Joiner({ lesson }: { lesson?: Lesson }): ReactNode {
  const { t } = useTranslation(['nearby', 'check-in']);
  const { id, site } = useViewer();
  const formats = useFormats();
  const now = useNow(1000);
  const { joining, error } = useSignal(joinState);
  const kept = useLocal(readKept) ?? [];
  const from = joining && toInstant(joining.from);

  return (
    <Card>
      {kept.slice(0, MOST_SHOWN).map(({ at, round, isVerified }) => (
        <Notice
          key={at}
          tone={isVerified ? 'green' : 'yellow'}
          icon={isVerified ? IconCircleCheck : IconCircleDashedCheck}
        >
          <strong>
            {dotted(
              t('check-in:youAreIn'),
              round !== null && t('check-in:round', { round }),
              formats.time(at, site.zone),
            )}
          </strong>
          <br />
          {t(isVerified ? 'join.signed' : 'join.unknownKey')}
        </Notice>
      ))}
      <Setback error={error} />
      {from ? (
        <>
          <Notice icon={IconBluetoothConnected}>
            {from > now ? t('join.waiting', { time: formats.time(from, site.zone) }) : t('join.searching')}
          </Notice>
          <Button variant="default" onClick={leave}>
            {t('join.leave')}
          </Button>
        </>
      ) : (
        <Button h={52} leftSection={<IconBluetooth aria-hidden />} onClick={() => join(id, lesson?.session.endsAt)}>
          {t('join.join')}
        </Button>
      )}
    </Card>
  );
}

/** The app always offers it, since with no network it can't know that a check-in has begun. */
export function JoinCard({ lesson, isOffered }: { lesson?: Lesson; isOffered: boolean }): ReactNode {
  const { t } = useTranslation(['nearby', 'common']);
  if (!currentShell() && !isOffered) return null;

  return (
    <Section title={t('title')} hint={t('join.hint')} action={!currentShell() && <Tag>{t('common:needsApp')}</Tag>}>
      {currentShell() && <Joiner lesson={lesson} />}
    </Section>
  );
}
