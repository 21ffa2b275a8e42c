import { NativeSelect } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { useFields, useSignal, useViewer } from '#platform/browser/state';
import { FormDialog } from '#platform/browser/ui';
import { GRACE_MINUTES, lockProblem, PIN_DIGITS, PIN_TRIES, requireDigits } from '../domain';
import { currentPin } from './locking';
import { checkPin, removePin, setPin } from './pin';
import { PinField } from './pin-field';

interface DialogProps {
  onClose(): void;
}

export function SetPinDialog({ onClose }: DialogProps): ReactNode {
  const { t } = useTranslation('lock');
  const { id } = useViewer();
  const pin = useSignal(currentPin);
  const grace = String(pin?.graceMinutes ?? GRACE_MINUTES.usual);
  const { values, bind } = useFields({ current: '', next: '', repeated: '', grace });

  async function save(): Promise<void> {
    requireDigits(values.next);
    if (values.next !== values.repeated) throw lockProblem('pins-differ');
    if (pin) await checkPin(id, values.current);

    await setPin(id, values.next, Number(values.grace));
  }

  return (
    <FormDialog title={t(pin ? 'change' : 'set')} onSubmit={save} onClose={onClose}>
      {pin && <PinField label={t('current')} data-autofocus {...bind('current')} />}
      <PinField
        label={t('new')}
        description={t('newHint', { ...PIN_DIGITS, tries: PIN_TRIES })}
        data-autofocus
        {...bind('next')}
      />
      <PinField label={t('repeat')} {...bind('repeated')} />
      <NativeSelect
        label={t('grace')}
        data={GRACE_MINUTES.choices.map((count) => ({ value: String(count), label: t('minutes', { count }) }))}
        {...bind('grace')}
      />
    </FormDialog>
  );
}

export function RemovePinDialog({ onClose }: DialogProps): ReactNode {
  const { t } = useTranslation('lock');
  const { id } = useViewer();
  const { values, bind } = useFields({ current: '' });

  async function remove(): Promise<void> {
    await checkPin(id, values.current);
    await removePin(id);
  }

  return (
    <FormDialog title={t('remove')} submitLabel={t('remove')} onSubmit={remove} onClose={onClose}>
      <PinField label={t('current')} data-autofocus {...bind('current')} />
    </FormDialog>
  );
}
