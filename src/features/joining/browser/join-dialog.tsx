import { NativeSelect, TextInput } from '@mantine/core';
import { IconSchool } from '@tabler/icons-react';
import { useNavigate } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useFields, useViewer } from '#platform/browser/state';
import { dotted } from '#platform/browser/text';
import { AddButton, Dialog, Form, Notice, useDialog } from '#platform/browser/ui';
import type { OpenClass } from '../domain';
import { api } from './api';

function JoinDialog({ onClose }: { onClose(): void }): ReactNode {
  const { t } = useTranslation(['joining', 'common']);
  const navigate = useNavigate();
  const [found, setFound] = useState<OpenClass>();
  const { values, set, bind } = useFields({ code: '', groupId: '', accessCode: '' });

  async function find(): Promise<void> {
    const open = await api.call('GET /open-classes', { query: { code: values.code } });

    set({ groupId: open.groups[0]?.id ?? '' });
    setFound(open);
  }

  async function join(): Promise<void> {
    const { id } = await api.call('POST /me/classes', { body: { ...values, groupId: values.groupId || null } });

    await navigate({ to: '/classes/$classId', params: { classId: id } });
  }

  return (
    <Dialog title={t('join')} onClose={onClose}>
      {found ? (
        <Form key="join" submitLabel={t('submit')} onSubmit={join} onCancel={() => setFound(undefined)}>
          <Notice icon={IconSchool}>{dotted(found.name, ...found.teachers)}</Notice>
          {found.groups.some(({ id }) => id) && (
            <NativeSelect
              label={t('common:group')}
              data={found.groups.map(({ id, name }) => ({ value: id ?? '', label: id ? name : t('noGroup') }))}
              {...bind('groupId')}
            />
          )}
          <TextInput
            label={t('accessCode')}
            required
            maxLength={40}
            autoCapitalize="characters"
            autoFocus
            {...bind('accessCode')}
          />
        </Form>
      ) : (
        <Form submitLabel={t('find')} onSubmit={find} onCancel={onClose}>
          <TextInput
            label={t('code')}
            description={t('codeHint')}
            required
            maxLength={60}
            data-autofocus
            {...bind('code')}
          />
        </Form>
      )}
    </Dialog>
  );
}

export function JoinButton(): ReactNode {
  const { t } = useTranslation('joining');
  const [dialog, open] = useDialog();
  if (!useViewer().roles.includes('student')) return null;

  return (
    <>
      <AddButton variant="default" label={t('join')} onClick={() => open((close) => <JoinDialog onClose={close} />)} />
      {dialog}
    </>
  );
}
