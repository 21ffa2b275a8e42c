import { Checkbox, Stack, Text, TextInput } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import type { ReactNode } from 'react';
import { useState } from 'react';
import { useTranslation } from 'react-i18next';
import type { DateOrder } from '#core/written-time';
import { Preview, RunProgress } from '#features/connections/browser';
import { DateOrderSelect } from '#features/rosters/browser';
import { useFields } from '#platform/browser/state';
import { reasonText } from '#platform/browser/text';
import { Columns, Dialog, FileDrop, List, Notice, Row, Section, useFirstItems } from '#platform/browser/ui';
import type { BundleOptions, BundleResult } from '../domain';
import { BUNDLE_LIMITS } from '../domain';
import { api } from './api';

type Send = (query: BundleOptions) => Promise<BundleResult>;

function Notes({ skipped }: BundleResult): ReactNode {
  const { t } = useTranslation('oneroster');
  const [shown, more] = useFirstItems(skipped, 5);
  if (skipped.length === 0) return null;

  return (
    <Section title={t('notes')}>
      <List>
        {shown.map(({ file, row, reason }) => (
          <Row key={`${file} ${row} ${reason.detail}`} title={t('row', { file, row })} detail={reasonText(reason)} />
        ))}
      </List>
      {more}
    </Section>
  );
}

export function BundlePreview({
  send,
  options = {},
  onClose,
}: {
  send: Send;
  options?: BundleOptions;
  onClose(): void;
}): ReactNode {
  const { t } = useTranslation('oneroster');
  const [allowed, setAllowed] = useState(0);

  return (
    <Preview
      submitLabel={t('import')}
      inputs={[options]}
      preview={() => send({ ...options, dryRun: true })}
      run={() => send({ ...options, allowRemovals: allowed })}
      mayRun={({ needsConfirming, removals }) => !needsConfirming || allowed === removals}
      progress={<RunProgress kind="oneroster" />}
      onClose={onClose}
    >
      {(result, isDone) => (
        <>
          <Text>{t('holds', { ...result, sites: result.sites.join(', ') })}</Text>
          {result.needsConfirming && !isDone && (
            <>
              <Notice tone="yellow" icon={IconAlertTriangle}>
                {t('removals', { count: result.removals })}
              </Notice>
              <Checkbox
                label={t('confirm')}
                checked={allowed === result.removals}
                onChange={(event) => setAllowed(event.currentTarget.checked ? result.removals : 0)}
              />
            </>
          )}
          <Notes {...result} />
        </>
      )}
    </Preview>
  );
}

export function BundleDialog({ onClose }: { onClose(): void }): ReactNode {
  const { t } = useTranslation('oneroster');
  const [file, setFile] = useState<File>();
  const { values, set, bind } = useFields<{ school: string; dateOrder?: DateOrder }>({ school: '' });

  return (
    <Dialog title={t('importFile')} size="lg" onClose={onClose}>
      <Stack>
        <Columns min={200}>
          <TextInput
            label={t('school')}
            placeholder={t('allSchools')}
            defaultValue=""
            onBlur={bind('school').onChange}
          />
          <DateOrderSelect value={values.dateOrder} onChange={(dateOrder) => set({ dateOrder })} />
        </Columns>
        {file ? (
          <BundlePreview
            send={(query) => api.call('POST /oneroster/imports', { query, body: file })}
            options={values}
            onClose={onClose}
          />
        ) : (
          <FileDrop hint={t('fileHint')} limit={BUNDLE_LIMITS.bytes} onFile={setFile} />
        )}
      </Stack>
    </Dialog>
  );
}
