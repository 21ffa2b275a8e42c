import { IconCode, IconFolders, IconPlugConnected, IconUsersGroup, IconWebhook } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useOpenClass } from '#features/classes/browser';
import { RunHistory } from '#features/connections/browser';
import { PublishingSection } from '#features/ilias/browser';
import { CourseSection } from '#features/lti/browser';
import { MarkImportSection } from '#features/mark-imports/browser';
import { useArea } from '#platform/browser/state';
import { Columns, LinkList, Page } from '#platform/browser/ui';

export { IliasCoursesScreen, IliasSettingsScreen } from '#features/ilias/browser';
export { LaunchScreen, PlatformsScreen } from '#features/lti/browser';
export { OneRosterScreen } from '#features/oneroster/browser';
export { ReferenceScreen } from '#features/public-api/browser';
export { WebhooksScreen } from '#features/webhooks/browser';

export function Connections(): ReactNode {
  const { t } = useTranslation(['connections', 'menus']);
  const isOn = useArea('integrations');

  return (
    <Page title={t('menus:connections')} back={{ to: '/settings' }} narrow>
      <LinkList
        links={[
          isOn && { to: '/settings/oneroster', icon: IconUsersGroup, title: 'OneRoster', detail: t('menu.oneroster') },
          isOn && { to: '/settings/lti', icon: IconPlugConnected, title: 'LTI 1.3', detail: t('menu.lti') },
          isOn && { to: '/settings/ilias', icon: IconFolders, title: 'ILIAS', detail: t('menu.ilias') },
          isOn && { to: '/settings/webhooks', icon: IconWebhook, title: 'Webhooks', detail: t('menu.webhooks') },
          { to: '/reference', icon: IconCode, title: 'API', detail: t('menu.api') },
        ]}
      />
    </Page>
  );
}

export function ClassConnections(): ReactNode {
  const [{ id }, isOn] = [useOpenClass(), useArea('integrations')];

  return (
    <Columns min={400} flow>
      {isOn && <CourseSection classId={id} />}
      {isOn && <PublishingSection classId={id} />}
      <MarkImportSection classId={id} />
      <RunHistory classId={id} />
    </Columns>
  );
}
