import { IconAlertTriangle, IconDeviceMobileCheck, IconGitFork } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { reasonText } from '#platform/browser/text';
import { Tag } from '#platform/browser/ui';
import type { LocalItem } from './store';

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
