import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { saveServerOrigin, serverOrigin } from '#platform/browser/shell';

function chooseAgain(): void {
  saveServerOrigin('');
  location.replace('/');
}

/** For the sign-in screen of a phone app. */
export function ServerLine(): ReactNode {
  const { t } = useTranslation('phone-app');

  return (
    <Button variant="subtle" onClick={chooseAgain}>
      {t('server.change', { host: new URL(serverOrigin()).host })}
    </Button>
  );
}
