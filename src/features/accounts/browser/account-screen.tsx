import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useViewer } from '#platform/browser/state';
import { dotted } from '#platform/browser/text';
import { Card, LanguageChoice, Page, Section, ThemeChoice } from '#platform/browser/ui';
import { OwnSites } from './own-sites';
import { type DeviceData, SignOut } from './sign-out';

interface AccountScreenProps {
  device: DeviceData;
  badge: ReactNode;
  profile: ReactNode;
  /** What other features keep for an account. */
  children: ReactNode;
}

export function AccountScreen({ device, badge, profile, children }: AccountScreenProps): ReactNode {
  const { t } = useTranslation(['accounts', 'common']);
  const { name, username, roles } = useViewer();

  return (
    <Page
      title={name}
      tabTitle={t('account')}
      subtitle={dotted(username, ...roles.map((role) => t(`common:roles.${role}`)))}
      narrow
    >
      <OwnSites />
      {profile}
      {children}
      <Section title={t('common:appearance.title')} action={badge}>
        <Card>
          <LanguageChoice />
          <ThemeChoice />
        </Card>
      </Section>
      <SignOut device={device} />
    </Page>
  );
}
