import { Button, TextInput } from '@mantine/core';
import { IconQrcode } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Scanner } from '#platform/browser/hardware';
import { saveServerOrigin } from '#platform/browser/shell';
import { useFields } from '#platform/browser/state';
import { Card, ErrorNotice, Form, LanguageChoice, Logo, Page, Toolbar } from '#platform/browser/ui';
import { originIn, requireAdsumAt } from './address';

/** An invitation's link goes on to its screen. */
async function choose(text: string): Promise<void> {
  const origin = originIn(text);
  await requireAdsumAt(origin);

  saveServerOrigin(origin);
  location.replace(text.match(/\/join#[\w-]+$/)?.[0] ?? '/');
}

/** The first screen of a phone app. */
export function ServerScreen(): ReactNode {
  const { t } = useTranslation('phone-app');
  const { values, bind } = useFields({ address: '' });
  const [isScanning, setScanning] = useState(false);
  const scan = useMutation({ mutationFn: choose });

  return (
    <main>
      <Page title={t('server.title')} subtitle={t('server.text')} narrow>
        <Card>
          <Form wide submitLabel={t('server.submit')} onSubmit={() => choose(values.address)}>
            <TextInput
              label={t('server.address')}
              placeholder="adsum.school.example"
              required
              inputMode="url"
              autoCapitalize="none"
              {...bind('address')}
            />
          </Form>
        </Card>
        <ErrorNotice error={scan.error} />
        {isScanning ? (
          <Scanner label={t('server.scan')} onScan={(text) => scan.mutateAsync(text).catch(() => {})} />
        ) : (
          <Button variant="default" leftSection={<IconQrcode aria-hidden />} onClick={() => setScanning(true)}>
            {t('server.scan')}
          </Button>
        )}
        <Toolbar spread>
          <Logo />
          <LanguageChoice />
        </Toolbar>
      </Page>
    </main>
  );
}
