import { Button, Group, Text } from '@mantine/core';
import { IconBackspace } from '@tabler/icons-react';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { PinField } from '#features/lock/browser';
import { PIN_DIGITS } from '#features/lock/domain';
import { FormDialog } from '#platform/browser/ui';
import styles from './kiosk.module.css';
import { useIdle } from './use-idle';

const ABANDONED_MS = 30_000;

interface PinDialogProps {
  title: string;
  text: string;
  picture?: ReactNode;
  onSubmit(digits: string): Promise<void>;
  onClose(): void;
}

/** It has its own keys, since a tablet with a reader plugged in thinks that it has a keyboard, and shows none. */
export function PinDialog({ title, text, picture, onSubmit, onClose }: PinDialogProps): ReactNode {
  const { t } = useTranslation('kiosk');
  const [digits, setDigits] = useState('');

  useIdle(ABANDONED_MS, onClose);

  function submit(): Promise<void> {
    setDigits('');

    return onSubmit(digits);
  }

  const key = (digit: string): ReactNode => (
    <Button
      key={digit}
      variant="default"
      onClick={() => setDigits((typed) => (typed + digit).slice(0, PIN_DIGITS.most))}
    >
      {digit}
    </Button>
  );

  return (
    <FormDialog title={title} submitLabel={t('pin.submit')} onSubmit={submit} onClose={onClose}>
      <Group wrap="nowrap">
        {picture}
        <Text>{text}</Text>
      </Group>
      <PinField
        label={t('pin.label')}
        inputMode="none"
        autoComplete="off"
        data-autofocus
        value={digits}
        onChange={(event) => setDigits(event.currentTarget.value)}
      />
      <div className={styles.pad}>
        {[...'123456789'].map(key)}
        <span />
        {key('0')}
        <Button variant="subtle" aria-label={t('pin.erase')} onClick={() => setDigits((typed) => typed.slice(0, -1))}>
          <IconBackspace aria-hidden />
        </Button>
      </div>
    </FormDialog>
  );
}
