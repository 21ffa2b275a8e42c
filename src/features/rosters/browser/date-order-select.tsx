import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import type { DateOrder } from '#core/written-time';
import { DATE_ORDERS } from '#core/written-time';

export function DateOrderSelect({
  value,
  onChange,
}: {
  value?: DateOrder | null;
  onChange(order?: DateOrder): void;
}): ReactNode {
  const { t } = useTranslation('rosters');

  return (
    <NativeSelect
      label={t('dates.label')}
      data={[
        { value: '', label: t('dates.auto') },
        ...DATE_ORDERS.map((order) => ({ value: order, label: t(`dates.${order}`) })),
      ]}
      value={value ?? ''}
      onChange={(event) => onChange((event.currentTarget.value as DateOrder) || undefined)}
    />
  );
}
