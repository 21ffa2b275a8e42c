import { Button, Text } from '@mantine/core';
import { IconAlertTriangle, IconDownload, IconHistory, IconShieldCheck } from '@tabler/icons-react';
import { useMutation } from '@tanstack/react-query';
import type { ReactNode, SyntheticEvent } from 'react';
import { useTranslation } from 'react-i18next';
import { isAdministrator } from '#core/actor';
import { generalProblem } from '#core/general-problems';
import type { Reason } from '#core/problem';
import { currentShell } from '#core/shell';
import { STATUSES } from '#core/status';
import { useViewer } from '#platform/browser/state';
import { reasonText, useFormats } from '#platform/browser/text';
import {
  Card,
  ErrorNotice,
  List,
  Notice,
  Page,
  Row,
  Section,
  saveFile,
  Toolbar,
  toastError,
  useStatusWord,
} from '#platform/browser/ui';
import type { Verification } from '../domain';
import { api } from './api';
import { Fact, Facts, Fingerprint } from './facts';

function Outcome({ verification }: { verification: Verification }): ReactNode {
  const { t } = useTranslation('proofs');
  const statusWord = useStatusWord();
  const { zone } = useViewer().site;
  const { moment } = useFormats();
  const { valid, entries, signedEntries, fingerprint, problems, problemCount, restores, warnings } = verification;

  function problemText({ values, ...reason }: Reason): string {
    const wordFor = (value: unknown): string => statusWord(STATUSES.find((status) => status === value) ?? null);

    return reasonText({
      ...reason,
      values: { ...values, shown: wordFor(values.shown), decided: wordFor(values.decided) },
    });
  }

  return (
    <>
      <Notice tone={valid ? 'green' : 'red'} icon={valid ? IconShieldCheck : IconAlertTriangle}>
        {valid ? t('ledger.valid') : t('ledger.invalid', { count: problemCount })}
      </Notice>
      {!valid && (
        <List label={t('ledger.problems')}>
          {[...new Set(problems.map(problemText))].map((text) => (
            <Row key={text} title={null} detail={text} />
          ))}
        </List>
      )}
      {restores.map(({ at, backupAt, position }) => (
        <Notice key={position} icon={IconHistory}>
          {t('ledger.restored', { at: moment(at, zone), backupAt: moment(backupAt, zone) })}
        </Notice>
      ))}
      {warnings.map((warning) => (
        <Notice key={warning.code} tone="yellow">
          {reasonText(warning)}
        </Notice>
      ))}
      <Card>
        <Facts>
          <Fact label={t('ledger.entries')}>{t('ledger.counts', { entries, signedEntries })}</Fact>
          {fingerprint && <Fingerprint fingerprint={fingerprint} />}
        </Facts>
      </Card>
    </>
  );
}

/** A shell follows no link to a file. */
function exportInShell(event: SyntheticEvent): void {
  event.preventDefault();
  api.call('GET /ledger/export').then(saveFile, toastError);
}

export function LedgerScreen(): ReactNode {
  const { t } = useTranslation('proofs');
  const check = useMutation({ mutationFn: () => api.call('POST /ledger/verify') });
  if (!isAdministrator(useViewer())) throw generalProblem('forbidden');

  return (
    <Page title={t('ledger.title')} subtitle={t('ledger.hint')} back={{ to: '/settings' }} narrow>
      <Section title={t('ledger.checkTitle')} hint={t('ledger.checkHint')}>
        <Toolbar>
          <Button
            loading={check.isPending}
            leftSection={<IconShieldCheck size={18} aria-hidden />}
            onClick={() => check.mutate()}
          >
            {t('ledger.check')}
          </Button>
        </Toolbar>
        <ErrorNotice error={check.error} />
        {check.data && <Outcome verification={check.data} />}
      </Section>
      <Section title={t('ledger.exportTitle')} hint={t('ledger.exportHint')}>
        <Toolbar>
          {/* A link, so that the browser streams the file to disk and shows its progress. */}
          <Button
            component="a"
            href={new URL(api.url('GET /ledger/export'), location.href).href}
            download
            onClick={currentShell() && exportInShell}
            variant="light"
            leftSection={<IconDownload size={18} aria-hidden />}
          >
            {t('ledger.export')}
          </Button>
        </Toolbar>
        <Text size="sm" c="dimmed">
          {t('ledger.exportAdvice')}
        </Text>
      </Section>
    </Page>
  );
}
