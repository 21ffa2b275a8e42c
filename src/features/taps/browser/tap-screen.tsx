import { ActionIcon, Button } from '@mantine/core';
import { IconCamera, IconCameraOff, IconListCheck } from '@tabler/icons-react';
import { Link, useParams } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { type Lesson, WithRoll } from '#features/roll/browser';
import { SyncBadge } from '#features/sync/browser';
import { CardCamera } from '#platform/browser/hardware';
import { BottomBar, Loading, Page } from '#platform/browser/ui';
import { TapDesk } from './tap-desk';
import { useHolders } from './use-holders';

function Taps({ lesson, actions }: { lesson: Lesson; actions?: ReactNode }): ReactNode {
  const { t } = useTranslation('taps');
  const [usesCamera, setUsesCamera] = useState(false);
  const holders = useHolders();
  const params = { sessionId: lesson.session.id };

  return (
    <Page title={t('title')} subtitle={lesson.carried.name} back="history" badge={<SyncBadge />}>
      {usesCamera && <CardCamera />}
      {holders ? <TapDesk lesson={lesson} holders={holders} isStaffed /> : <Loading />}
      <BottomBar>
        {actions}
        <ActionIcon
          variant="default"
          size={48}
          aria-label={t('camera')}
          aria-pressed={usesCamera}
          onClick={() => setUsesCamera(!usesCamera)}
        >
          {usesCamera ? <IconCameraOff aria-hidden /> : <IconCamera aria-hidden />}
        </ActionIcon>
        <Button
          variant="default"
          h={48}
          flex={1}
          maw={320}
          leftSection={<IconListCheck size={20} aria-hidden />}
          renderRoot={(props) => <Link {...props} to="/roll/$sessionId" params={params} />}
        >
          {t('toRoll')}
        </Button>
      </BottomBar>
    </Page>
  );
}

export function TapScreen({ actions }: { actions?: ReactNode }): ReactNode {
  const { sessionId } = useParams({ from: '/app/taps/$sessionId' });

  return <WithRoll sessionId={sessionId}>{(view) => <Taps lesson={view} actions={actions} />}</WithRoll>;
}
