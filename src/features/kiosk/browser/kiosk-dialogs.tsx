import { Checkbox, NativeSelect, Text, TextInput } from '@mantine/core';
import { IconAlertTriangle } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { unique } from '#core/collections';
import { type Fields, useFields, useViewer } from '#platform/browser/state';
import { Columns, ConfirmDialog, Notice } from '#platform/browser/ui';
import { IDLE_MINUTES, type Kiosk, type KioskSettings, QUIET_SECONDS } from '../domain';
import { api } from './api';
import { countLeftBehind } from './enrol';
import { becomeKiosk } from './switch-mode';
import { useNewPin } from './use-new-pin';

const USUAL: KioskSettings = { name: '', room: '', idleMinutes: 2, quietSeconds: 15, usesCamera: false };

function SettingFields({ values, set, bind }: Fields<KioskSettings>): ReactNode {
  const { t } = useTranslation(['tablets', 'common']);

  const choice = (name: 'idleMinutes' | 'quietSeconds', counts: number[]): ReactNode => (
    <NativeSelect
      label={t(name)}
      data={unique([...counts, values[name]]).map((count) => ({
        value: String(count),
        label: t(`units.${name}`, { count }),
      }))}
      value={values[name]}
      onChange={(event) => set({ [name]: Number(event.currentTarget.value) })}
    />
  );

  return (
    <>
      <TextInput label={t('common:name')} required maxLength={80} autoComplete="off" data-autofocus {...bind('name')} />
      <TextInput label={t('room')} description={t('roomHint')} maxLength={120} {...bind('room')} />
      <Columns min={200}>
        {choice('idleMinutes', IDLE_MINUTES)}
        {choice('quietSeconds', QUIET_SECONDS)}
      </Columns>
      <Checkbox
        label={t('usesCamera')}
        checked={values.usesCamera}
        onChange={(event) => set({ usesCamera: event.currentTarget.checked })}
      />
    </>
  );
}

export function EnrolDialog({ onClose }: { onClose(): void }): ReactNode {
  const { t } = useTranslation('tablets');
  const { site } = useViewer();
  const settings = useFields(USUAL);
  const pin = useNewPin(t('exitPin'));
  const { data: left, isPending } = useQuery({ queryKey: ['left behind'], queryFn: countLeftBehind });
  const warnings = [...(left ?? [])].filter(([, count]) => count > 0);

  return (
    <ConfirmDialog
      title={t('enrol')}
      size="lg"
      submitLabel={t('enrolSubmit')}
      disabled={isPending}
      onSubmit={async (password) => becomeKiosk({ ...settings.values, exitPin: pin.read(), password })}
      onClose={onClose}
    >
      {warnings.map(([siteId, count]) => (
        <Notice key={siteId} tone="yellow" icon={IconAlertTriangle}>
          {t(siteId === site.id ? 'unsentHere' : 'unsentElsewhere', { count })}
        </Notice>
      ))}
      <Text>{t('enrolText', site)}</Text>
      <SettingFields {...settings} />
      {pin.fields}
    </ConfirmDialog>
  );
}

export function EditDialog({ kiosk, onClose }: { kiosk: Kiosk; onClose(): void }): ReactNode {
  const { t } = useTranslation('tablets');
  const settings = useFields<KioskSettings>(kiosk);
  const pin = useNewPin(t('newExitPin'), false);

  async function save(password: string): Promise<void> {
    await api.call('PUT /kiosks/:id', {
      params: kiosk,
      body: { ...settings.values, exitPin: pin.read() || undefined, password },
    });
  }

  return (
    <ConfirmDialog title={kiosk.name} size="lg" isGrave={pin.isTyped} onSubmit={save} onClose={onClose}>
      <SettingFields {...settings} />
      {pin.fields}
    </ConfirmDialog>
  );
}
