import { Text, Title } from '@mantine/core';
import { IconRosetteDiscountCheck } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { readLetterLine } from '#core/letter';
import { CodeScreen } from '#features/certificates/browser';
import { useFormats } from '#platform/browser/text';
import { Card, Loaded, Notice } from '#platform/browser/ui';
import { api } from './api';
import styles from './paperwork.module.css';

function Verdict({ code }: { code: string }): ReactNode {
  const { t } = useTranslation('paperwork');
  const formats = useFormats();

  return (
    <Loaded query={useQuery({ ...api.query('GET /issued-document', { query: { code } }), gcTime: 0 })}>
      {({ issuer, title, holder, day, lines }) => (
        <Card>
          <Notice tone="green" icon={IconRosetteDiscountCheck}>
            {t('verify.valid', { issuer, day: formats.day(day) })}
          </Notice>
          <div>
            <Title order={2}>{title}</Title>
            <Text>{holder}</Text>
          </div>
          <div>
            {[...lines.map(readLetterLine).entries()].map(([row, { isHeading, cells }]) => (
              <div key={row} className={styles.line} data-heading={isHeading}>
                {[...cells.entries()].map(([column, text]) => (
                  <span key={column}>{text}</span>
                ))}
              </div>
            ))}
          </div>
        </Card>
      )}
    </Loaded>
  );
}

export function VerifyDocumentScreen(): ReactNode {
  const { t } = useTranslation('paperwork');

  return (
    <CodeScreen title={t('verify.title')} label={t('verify.code')}>
      {(code) => <Verdict code={code} />}
    </CodeScreen>
  );
}
