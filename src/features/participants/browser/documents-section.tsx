import { Button, Textarea, TextInput } from '@mantine/core';
import { IconScan } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Scanner } from '#platform/browser/hardware';
import { useFields, useToday } from '#platform/browser/state';
import { dotted } from '#platform/browser/text';
import { Card, Form, Loaded, Notice, Section, toast } from '#platform/browser/ui';
import { checkDocument, type DocumentSettings, readDocument } from '../domain';
import { api } from './api';
import { TypeChoices } from './type-choices';
import { useDescribeParticipant } from './words';

const TONES = { valid: 'green', doubtful: 'yellow', invalid: 'orange' } as const;

function Result({ text, settings }: { text: string; settings: DocumentSettings }): ReactNode {
  const { t } = useTranslation('participants');
  const [describe, today] = [useDescribeParticipant(), useToday()];

  try {
    const reading = readDocument(text, settings.pattern, today);
    if (!reading) return <Notice tone="orange">{t('trial.nothing')}</Notice>;

    const verdict = checkDocument(reading, settings.types);

    return (
      <Notice tone={TONES[verdict]}>
        {dotted(t(`trial.${verdict}`), reading.details?.name, describe({ ...reading, ...reading.details }))}
      </Notice>
    );
  } catch {
    return <Notice tone="red">{t('trial.badPattern')}</Notice>;
  }
}

/** It goes by what the form holds, saved or not, and sends nothing. */
function Trial({ settings }: { settings: DocumentSettings }): ReactNode {
  const { t } = useTranslation('participants');
  const [text, setText] = useState('');
  const [isScanning, setScanning] = useState(false);

  async function take(scanned: string): Promise<void> {
    setText(scanned);
    setScanning(false);
  }

  return (
    <>
      <Textarea
        label={t('trial.label')}
        description={t('trial.hint')}
        rows={2}
        spellCheck={false}
        value={text}
        onChange={(event) => setText(event.currentTarget.value)}
      />
      {text && <Result text={text} settings={settings} />}
      {isScanning ? (
        <Scanner label={t('trial.scan')} readsBarcodes onScan={take} />
      ) : (
        <Button variant="default" leftSection={<IconScan size={18} aria-hidden />} onClick={() => setScanning(true)}>
          {t('trial.scan')}
        </Button>
      )}
    </>
  );
}

function SettingsForm({ saved }: { saved: DocumentSettings }): ReactNode {
  const { t } = useTranslation(['participants', 'common']);
  const { values, set, bind } = useFields(saved);

  return (
    <Form onSubmit={() => api.call('PUT /document-settings', { body: values })} onDone={() => toast(t('common:saved'))}>
      <TypeChoices label={t('documents.types')} value={values.types} onChange={(types) => set({ types })} />
      <Textarea
        label={t('documents.consent')}
        description={t('documents.consentHint')}
        placeholder={t('usualConsent')}
        rows={3}
        maxLength={2000}
        {...bind('consentText')}
      />
      <TextInput
        label={t('documents.pattern')}
        description={t('documents.patternHint')}
        spellCheck={false}
        autoCapitalize="none"
        {...bind('pattern')}
      />
      <Trial settings={values} />
    </Form>
  );
}

export function DocumentsSection(): ReactNode {
  const { t } = useTranslation('participants');

  return (
    <Section title={t('documents.title')}>
      <Card>
        <Loaded query={useQuery(api.query('GET /document-settings'))}>
          {(saved) => <SettingsForm saved={saved} />}
        </Loaded>
      </Card>
    </Section>
  );
}
