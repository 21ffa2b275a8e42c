import type { NativeSelectProps } from '@mantine/core';
import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { SESSION_TYPES } from '../domain';

/** Its value is empty for none, or in a filter for all. */
export function SessionTypeSelect({ isFilter, ...select }: NativeSelectProps & { isFilter?: boolean }): ReactNode {
  const { t } = useTranslation();
  const types = SESSION_TYPES.map((value) => ({ value, label: t(`sessionTypes.${value}`) }));

  return (
    <NativeSelect
      label={t('sessionTypes.label')}
      data={[{ value: '', label: t(isFilter ? 'sessionTypes.all' : 'sessionTypes.none') }, ...types]}
      {...select}
    />
  );
}
