import { Link } from '@tanstack/react-router';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import styles from './emergency-link.module.css';

export function EmergencyLink(): ReactNode {
  const { t } = useTranslation();

  return (
    <Link to="/emergency" className={styles.link}>
      {t('emergency')}
    </Link>
  );
}
