import type { Icon } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { isAdministrator } from '#core/actor';
import { useViewer } from '#platform/browser/state';
import { EmptyState } from '#platform/browser/ui';

interface EmptyGuideProps {
  icon: Icon;
  title: string;
  /** How to fill it. Only administrators get this and the buttons. */
  hint: string;
  children?: ReactNode;
}

export function EmptyGuide({ hint, children, ...state }: EmptyGuideProps): ReactNode {
  const { t } = useTranslation('guide');
  const manages = isAdministrator(useViewer());

  return (
    <EmptyState {...state} text={manages ? hint : t('byAdministrators')}>
      {manages && children}
    </EmptyState>
  );
}
