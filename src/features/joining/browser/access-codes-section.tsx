import { IconKey, IconLink, IconLock } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useOpenClass } from '#features/classes/browser';
import { ActionMenu, List, Loaded, Row, Section, Tag, useCommand, useDialog } from '#platform/browser/ui';
import { api } from './api';
import { InvitationDialog } from './invitation';

export function AccessCodesSection(): ReactNode {
  const { t } = useTranslation('joining');
  const { id, code, groups } = useOpenClass();
  const query = useQuery(api.query('GET /classes/:id/access-codes', { params: { id } }));
  const run = useCommand();
  const [dialog, open] = useDialog();
  const set = (groupId: string | null, isOpen: boolean): void =>
    run(() => api.call('PUT /classes/:id/access-codes', { params: { id }, body: { groupId, open: isOpen } }));

  return (
    <Section title={t('codes.title')} hint={t('codes.hint', { code })}>
      <Loaded query={query}>
        {({ accessCodes }) => (
          <List>
            {[...groups.filter(({ archived }) => !archived), { id: null, name: t('noGroup') }].map((group) => {
              const { accessCode } = accessCodes.find(({ groupId }) => groupId === group.id) ?? {};
              const actions = [
                accessCode !== undefined && {
                  label: t('invite'),
                  icon: IconLink,
                  run: () =>
                    open((close) => (
                      <InvitationDialog joining={{ code, groupId: group.id, accessCode }} onClose={close} />
                    )),
                },
                { label: t(accessCode ? 'codes.renew' : 'codes.open'), icon: IconKey, run: () => set(group.id, true) },
                accessCode !== undefined && {
                  label: t('codes.close'),
                  icon: IconLock,
                  run: () => set(group.id, false),
                },
              ];

              return (
                <Row
                  key={group.id}
                  title={group.name}
                  tag={
                    accessCode ? (
                      <Tag tone="blue" icon={IconKey}>
                        {accessCode}
                      </Tag>
                    ) : (
                      <Tag icon={IconLock}>{t('codes.closed')}</Tag>
                    )
                  }
                  after={<ActionMenu name={t('codes.of', group)} actions={actions} />}
                />
              );
            })}
          </List>
        )}
      </Loaded>
      {dialog}
    </Section>
  );
}
