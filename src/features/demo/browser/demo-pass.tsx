import { Button } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { api } from './api';

/** Shows nothing on a server that isn't the demo. */
export function DemoPass(): ReactNode {
  const { t } = useTranslation('demo');
  const { data } = useQuery(api.query('GET /demo'));

  return (
    data && (
      <Button variant="default" renderRoot={(props) => <Link {...props} to="/pass" hash={data.pass} />}>
        {t('pass')}
      </Button>
    )
  );
}
