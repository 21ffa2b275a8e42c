import { Input } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { PURPOSES, type Purpose } from '#core/purposes';
import styles from './purpose-choice.module.css';

interface PurposeChoiceProps {
  value: Purpose | undefined;
  hint: string;
  onChange(purpose: Purpose): void;
}

export function PurposeChoice({ value, hint, onChange }: PurposeChoiceProps): ReactNode {
  const { t } = useTranslation('sites');

  return (
    <fieldset className={styles.choices}>
      <legend>
        <Input.Label labelElement="div">{t('purpose')}</Input.Label>
        <Input.Description>{hint}</Input.Description>
      </legend>
      {PURPOSES.map((purpose) => (
        <label key={purpose} data-chosen={purpose === value}>
          <input type="radio" name="purpose" required checked={purpose === value} onChange={() => onChange(purpose)} />
          <strong>{t(`purposes.${purpose}`)}</strong>
          <span>{t(`purposes.${purpose}Hint`)}</span>
        </label>
      ))}
    </fieldset>
  );
}
