import { Button } from '@mantine/core';
import { IconUsersGroup } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useOpenClass } from '#features/classes/browser';
import { FormDialog, Notice, toast, useDialog } from '#platform/browser/ui';
import { api } from './api';

export function MembershipNotice(): ReactNode {
  const { t } = useTranslation('joining');
  const { id, name } = useOpenClass();
  const params = { id };
  const { data } = useQuery(api.query('GET /classes/:id/membership', { params }));
  const [dialog, open] = useDialog();
  if (!data?.groupName && !data?.canLeave) return null;

  const leave = (): void =>
    open((close) => (
      <FormDialog
        title={name}
        submitLabel={t('leave')}
        onSubmit={() => api.call('DELETE /classes/:id/membership', { params }).then(() => toast(t('left')))}
        onClose={close}
      >
        {t('leaveText')}
      </FormDialog>
    ));

  return (
    <Notice
      icon={IconUsersGroup}
      action={
        data.canLeave && (
          <Button variant="default" onClick={leave}>
            {t('leave')}
          </Button>
        )
      }
    >
      {data.groupName ? t('inGroup', { name: data.groupName }) : t('joined')}
      {dialog}
    </Notice>
  );
}
