import { Text } from '@mantine/core';
import { IconPencil, IconTrash } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { ConnectionCard, Introduction, RunHistory } from '#features/connections/browser';
import { serverOrigin } from '#platform/browser/shell';
import { useViewer } from '#platform/browser/state';
import {
  AddButton,
  Card,
  Columns,
  FormDialog,
  List,
  Loaded,
  Page,
  Secret,
  Section,
  useDialog,
} from '#platform/browser/ui';
import type { Platform } from '../domain';
import { TOOL_PATHS } from '../domain';
import { api } from './api';
import { PlatformDialog } from './platform-dialog';

function ToolAddresses(): ReactNode {
  const { t } = useTranslation('lti');
  const paths = {
    login: TOOL_PATHS.login,
    launch: TOOL_PATHS.launch,
    keys: `${TOOL_PATHS.keys}?site=${useViewer().site.id}`,
  };

  return (
    <Section title={t('tool.title')} hint={t('tool.hint')}>
      <Card>
        {(['launch', 'login', 'keys'] as const).map((name) => (
          <div key={name}>
            <Text size="sm" fw={600}>
              {t(`tool.${name}`)}
            </Text>
            <Secret value={serverOrigin() + paths[name]} />
          </div>
        ))}
      </Card>
    </Section>
  );
}

function PlatformCard({ platform }: { platform: Platform }): ReactNode {
  const { t } = useTranslation(['lti', 'common']);
  const [dialog, open] = useDialog();
  const { name, issuer } = platform;

  function remove(): void {
    open((close) => (
      <FormDialog
        title={name}
        submitLabel={t('common:remove')}
        onSubmit={() => api.call('DELETE /lti-platforms/:id', { params: platform })}
        onClose={close}
      >
        <Text>{t('removeText')}</Text>
      </FormDialog>
    ));
  }

  const actions = [
    {
      label: t('common:edit'),
      icon: IconPencil,
      run: () => open((close) => <PlatformDialog platform={platform} onClose={close} />),
    },
    { label: t('common:remove'), icon: IconTrash, run: remove },
  ];

  return (
    <ConnectionCard
      name={name}
      address={issuer}
      actions={actions}
      test={() => api.call('POST /lti-platforms/:id/test', { params: platform })}
    >
      {dialog}
    </ConnectionCard>
  );
}

export function PlatformsScreen(): ReactNode {
  const { t } = useTranslation('lti');
  const [dialog, open] = useDialog();
  const query = useQuery(api.query('GET /lti-platforms'));

  return (
    <Page title={t('title')} back={{ to: '/settings/connections' }}>
      <Introduction text={t('hint')}>
        <AddButton label={t('add')} onClick={() => open((close) => <PlatformDialog onClose={close} />)} />
      </Introduction>
      <Columns min={400} flow>
        <Section title={t('platforms')}>
          <Loaded query={query}>
            {({ platforms }) =>
              platforms.length > 0 ? (
                platforms.map((one) => <PlatformCard key={one.id} platform={one} />)
              ) : (
                <List empty={t('none')}>{[]}</List>
              )
            }
          </Loaded>
        </Section>
        <ToolAddresses />
        <RunHistory kind="lti" />
      </Columns>
      {dialog}
    </Page>
  );
}
