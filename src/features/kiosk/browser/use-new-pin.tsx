import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { PinField } from '#features/lock/browser';
import { lockProblem, PIN_DIGITS } from '#features/lock/domain';
import { useFields } from '#platform/browser/state';
import { Columns } from '#platform/browser/ui';

/** A PIN is typed twice, since nobody sees it. `read` throws where the two differ. */
export function useNewPin(label: string, required = true): { fields: ReactNode; isTyped: boolean; read(): string } {
  const { t } = useTranslation('tablets');
  const { values, bind } = useFields({ pin: '', repeated: '' });

  return {
    fields: (
      <Columns min={200}>
        <PinField
          label={label}
          description={t('pin.digits', PIN_DIGITS)}
          required={required}
          autoComplete="off"
          {...bind('pin')}
        />
        <PinField label={t('pin.repeat')} required={required} autoComplete="off" {...bind('repeated')} />
      </Columns>
    ),
    isTyped: values.pin !== '',
    read() {
      if (values.pin !== values.repeated) throw lockProblem('pins-differ');

      return values.pin;
    },
  };
}
