import { Button, NativeSelect } from '@mantine/core';
import { IconTrash } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { Fields } from '#platform/browser/state';
import { toast, toastError } from '#platform/browser/ui';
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
