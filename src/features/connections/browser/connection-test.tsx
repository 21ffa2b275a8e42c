import { Button, Stack } from '@mantine/core';
import { IconCheck, IconPlugConnected } from '@tabler/icons-react';
import { useMutation, useQueryClient } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { ErrorNotice, Notice, Toolbar } from '#platform/browser/ui';

/** Its answer stays on screen, since an error may need to be passed on to whoever runs the other system. */
export function ConnectionTest({ test }: { test(): Promise<unknown> }): ReactNode {
  const { t } = useTranslation('connections');
  const queries = useQueryClient();
  const { mutate, isPending, isSuccess, error } = useMutation({
    mutationFn: test,
    onError: () => void queries.invalidateQueries(),
  });

  return (
    <Stack gap="xs">
      <Toolbar>
        <Button
          variant="default"
          loading={isPending}
          leftSection={<IconPlugConnected size={18} aria-hidden />}
          onClick={() => mutate()}
        >
          {t('test')}
        </Button>
      </Toolbar>
      {isSuccess && (
        <Notice tone="green" icon={IconCheck}>
          {t('works')}
        </Notice>
      )}
      <ErrorNotice error={error} />
    </Stack>
  );
}
