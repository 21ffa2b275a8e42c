import { useTranslation } from 'react-i18next';
import { dotted } from '#platform/browser/text';
import type { Audience } from '../domain';

/** Empty for an event that is for everyone. */
export function useAudienceText(): (audience: Audience) => string {
  const { t } = useTranslation('events');

  function ages({ minAge, maxAge }: Audience): string | false {
    if (maxAge === null) return minAge !== null && t('ages.from', { minAge });

    return t(minAge === null ? 'ages.upTo' : 'ages.between', { minAge, maxAge });
  }

  return (audience) => dotted(ages(audience), audience.categories.join(', '));
}
