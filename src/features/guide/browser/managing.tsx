import { Text } from '@mantine/core';
import { IconAlertTriangle, IconPencil, IconRefresh, IconTrash } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { v4 as randomId } from 'uuid';
import { isAdministrator } from '#core/actor';
import { useViewer } from '#platform/browser/state';
import { dotted, reasonText, useFormats } from '#platform/browser/text';
import {
  ActionMenu,
  FormDialog,
  type MenuAction,
  Notice,
  type OpenDialog,
  Tag,
  useCommand,
  useDialog,
} from '#platform/browser/ui';
import type { Following } from '../domain';

/** Its own, or for a new one the same on every try. */
export function useEntryId(entry?: { id: string }): { id: string } {
  return useState(() => ({ id: entry?.id ?? randomId() }))[0];
}

interface EntryMenuProps {
  name: string;
  editor(close: () => void): ReactNode;
  remove(): Promise<unknown>;
  /** Without it, removing asks first. */
  restore?(): Promise<unknown>;
  more?(open: OpenDialog): MenuAction[];
}

/** Only administrators get it. */
export function EntryMenu({ name, editor, remove, restore, more }: EntryMenuProps): ReactNode {
  const { t } = useTranslation(['guide', 'common']);
  const [[dialog, open], run, viewer] = [useDialog(), useCommand(), useViewer()];
  if (!isAdministrator(viewer)) return null;

  function confirm(): void {
    open((close) => (
      <FormDialog title={name} submitLabel={t('common:remove')} onSubmit={remove} onClose={close}>
        <Text>{t('removeText')}</Text>
      </FormDialog>
    ));
  }

  return (
    <>
      <ActionMenu
        name={name}
        actions={[
          { label: t('common:edit'), icon: IconPencil, run: () => open(editor) },
          ...(more?.(open) ?? []),
          {
            label: t('common:remove'),
            icon: IconTrash,
            run: restore ? () => run(remove, t('removed', { name }), restore) : confirm,
          },
        ]}
      />
      {dialog}
    </>
  );
}

export function FollowingTag({ url, readAt, failure }: Following): ReactNode {
  const { t } = useTranslation('guide');
  const [formats, { zone }] = [useFormats(), useViewer().site];

  if (!url || !readAt) return null;

  const read = t('readAt', { moment: formats.moment(readAt, zone) });

  return failure ? (
    <Notice tone="yellow" icon={IconAlertTriangle}>
      {dotted(reasonText(failure), read)}
    </Notice>
  ) : (
    <Tag icon={IconRefresh}>{read}</Tag>
  );
}
