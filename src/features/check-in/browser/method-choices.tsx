import { Checkbox } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { CHECK_IN_METHODS, type CheckInMethod } from '#features/methods/domain';

export function MethodChoices({
  value,
  among = CHECK_IN_METHODS,
  onChange,
}: {
  value: CheckInMethod[];
  among?: readonly CheckInMethod[];
  onChange(methods: CheckInMethod[]): void;
}): ReactNode {
  const { t } = useTranslation('check-in');

  return (
    <Checkbox.Group label={t('ways')} value={value} onChange={(methods) => onChange(methods as CheckInMethod[])}>
      {among.map((method) => (
        <Checkbox
          key={method}
          mt={6}
          value={method}
          label={t(`methods.${method}`)}
          description={t(`methodHints.${method}`)}
        />
      ))}
    </Checkbox.Group>
  );
}
