import { NativeSelect, TextInput } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { unique } from '#core/collections';
import type { Purpose } from '#core/purposes';
import type { Fields } from '#platform/browser/state';
import type { SiteDetails } from '../domain';

interface SiteFieldsProps extends Pick<Fields<SiteDetails>, 'values' | 'bind'> {
  purpose?: Purpose;
  /** Where a name will be made up if none is given. */
  isNameOptional?: boolean;
}

export function SiteFields({ values, bind, purpose = 'school', isNameOptional }: SiteFieldsProps): ReactNode {
  const { t } = useTranslation('sites');
  const zones = unique([...Intl.supportedValuesOf('timeZone'), 'UTC', values.zone]).sort();

  return (
    <>
      <TextInput label={t(`names.${purpose}`)} required={!isNameOptional} maxLength={120} {...bind('name')} />
      <NativeSelect
        label={t('zone')}
        description={t('zoneHint')}
        data={zones.map((zone) => ({ value: zone, label: zone.replaceAll('_', ' ') }))}
        {...bind('zone')}
      />
    </>
  );
}
