import { Button, NativeSelect } from '@mantine/core';
import { IconAlertTriangle, IconDeviceMobileCheck, IconGitFork, IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Fields } from '#platform/browser/state';
import { reasonText } from '#platform/browser/text';
import { Tag, toast, toastError } from '#platform/browser/ui';
import { deleteItem, useCourses } from './planner';
import type { LocalItem } from './store';

export function CourseSelect(binding: ReturnType<Fields<{ id: string }>['bind']>): ReactNode {
  const { t } = useTranslation('planner');

  return (
    <NativeSelect
      label={t('kinds.course')}
      data={[{ value: '', label: t('noCourse') }, ...[...useCourses()].map(([value, label]) => ({ value, label }))]}
      {...binding}
    />
  );
}

export function DeleteButton({ item, onDone }: { item: LocalItem; onDone(): void }): ReactNode {
  const { t } = useTranslation('planner');

  async function remove(): Promise<void> {
    const undo = await deleteItem(item);

    onDone();
    toast(t('deleted'), () => undo().catch(toastError));
  }

  return (
    <Button
      variant="default"
      leftSection={<IconTrash size={18} aria-hidden />}
      onClick={() => remove().catch(toastError)}
    >
      {t('delete')}
    </Button>
  );
}

export function ItemTag({ item: { isCopy, state, refusal } }: { item: LocalItem }): ReactNode {
  const { t } = useTranslation('planner');

  if (refusal)
    return (
      <Tag tone="red" icon={IconAlertTriangle}>
        {reasonText(refusal)}
      </Tag>
    );
  if (isCopy)
    return (
      <Tag tone="orange" icon={IconGitFork}>
        {t('isCopy')}
      </Tag>
    );

  return state === 'queued' && <Tag icon={IconDeviceMobileCheck}>{t('onDevice')}</Tag>;
}
