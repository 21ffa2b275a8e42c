import { Stack, Text } from '@mantine/core';
import { IconSchool } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { useNavigate } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { serverOrigin } from '#platform/browser/shell';
import { dotted } from '#platform/browser/text';
import { Card, Dialog, Form, Loaded, Notice, Page, QrCode, Secret } from '#platform/browser/ui';
import type { Joining } from '../domain';
import { api } from './api';

/** The code is in the fragment, which reaches no server's log. */
function linkTo({ code, groupId, accessCode }: Joining): string {
  return `${serverOrigin() || location.origin}/enrol#${new URLSearchParams({ code, group: groupId ?? '', key: accessCode })}`;
}

export function InvitationDialog({ joining, onClose }: { joining: Joining; onClose(): void }): ReactNode {
  const { t } = useTranslation('joining');
  const link = linkTo(joining);

  return (
    <Dialog title={t('invite')} onClose={onClose}>
      <Stack align="center">
        <QrCode text={link} label={t('invite')} size={240} />
        <Text size="sm" c="dimmed">
          {t('inviteHint')}
        </Text>
        <Secret value={link} />
      </Stack>
    </Dialog>
  );
}

/** Following a link joins nothing by itself: the student sees which class it is, and says yes. */
export function EnrolScreen(): ReactNode {
  const { t } = useTranslation('joining');
  const [given] = useState(() => new URLSearchParams(location.hash.slice(1)));
  const body = {
    code: given.get('code') ?? '',
    groupId: given.get('group') || null,
    accessCode: given.get('key') ?? '',
  };
  const [query, navigate] = [useQuery(api.query('GET /open-classes', { query: { code: body.code } })), useNavigate()];

  async function join(): Promise<void> {
    const { id } = await api.call('POST /me/classes', { body });
    await navigate({ to: '/classes/$classId', params: { classId: id }, replace: true });
  }

  return (
    <Page title={t('join')} back={{ to: '/classes' }} narrow>
      <Loaded query={query}>
        {({ name, teachers, groups }) => (
          <Card>
            <Form wide submitLabel={t('submit')} onSubmit={join}>
              <Notice icon={IconSchool}>
                {dotted(name, groups.find(({ id }) => id && id === body.groupId)?.name, ...teachers)}
              </Notice>
            </Form>
          </Card>
        )}
      </Loaded>
    </Page>
  );
}
