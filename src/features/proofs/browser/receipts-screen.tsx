import { ActionIcon, Button } from '@mantine/core';
import { IconAlertTriangle, IconDownload, IconReceipt } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import { useLiveQuery } from 'dexie-react-hooks';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { compareText, groupBy } from '#core/collections';
import { dayAt } from '#core/time';
import { type Checkpoint, fingerprintOf } from '#features/ledger/domain';
import { dotted, useFormats } from '#platform/browser/text';
import {
  Card,
  EmptyState,
  ErrorNotice,
  List,
  Loading,
  Notice,
  Page,
  Row,
  Section,
  saveFile,
  Toolbar,
  useFirstItems,
} from '#platform/browser/ui';
import { writeReceipt } from '../domain';
import { currentKeeper, refreshReceipts } from './current-keeper';
import { Facts, Fingerprint } from './facts';
import { IncidentCard } from './incident-card';
import type { Incident, KeptReceipt } from './receipt-store';
import { StatementTag } from './statement-tag';

const ROWS_AT_A_TIME = 10;

function newestFirst(a: KeptReceipt, b: KeptReceipt): number {
  return compareText(b.startsAt, a.startsAt) || b.receipt.record.position - a.receipt.record.position;
}

async function readKept(): Promise<{ receipts: KeptReceipt[]; incidents: Incident[]; pinned?: Checkpoint }> {
  const { store } = currentKeeper();

  return {
    receipts: (await store.receipts.toArray()).sort(newestFirst),
    incidents: await store.incidents.toCollection().sortBy('noticedAt'),
    pinned: (await store.pins.get('pin'))?.checkpoint,
  };
}

function ReceiptRow({ kept, isCorrected }: { kept: KeptReceipt; isCorrected: boolean }): ReactNode {
  const { t } = useTranslation('proofs');
  const formats = useFormats();
  const { receipt, className, startsAt, zone, isGone } = kept;
  const day = dayAt(startsAt, zone);
  const isStart = receipt.record.statement.basis === 'start';

  const save = (): void =>
    saveFile(new File([writeReceipt(receipt)], `receipt-${day}-${receipt.record.position}.json`));

  return (
    <Row
      title={formats.day(day)}
      detail={dotted(
        isGone && className,
        formats.time(startsAt, zone),
        isStart && t('receipts.start'),
        isCorrected && t('receipts.corrected'),
      )}
      tag={<StatementTag statement={receipt.record.statement} />}
      after={
        <ActionIcon
          aria-label={t('receipts.save', { className, moment: formats.moment(startsAt, zone) })}
          onClick={save}
        >
          <IconDownload size={20} aria-hidden />
        </ActionIcon>
      }
    />
  );
}

function ReceiptList({ receipts }: { receipts: KeptReceipt[] }): ReactNode {
  const [shown, more] = useFirstItems(receipts, ROWS_AT_A_TIME);
  const corrected = new Set(receipts.flatMap(({ receipt }) => receipt.record.statement.supersedes));

  return (
    <>
      <List>
        {shown.map((kept) => (
          <ReceiptRow key={kept.id} kept={kept} isCorrected={corrected.has(kept.receipt.record.statement.id)} />
        ))}
      </List>
      {more}
    </>
  );
}

function Receipts(): ReactNode {
  const { t } = useTranslation('proofs');
  const refresh = useQuery({ queryKey: ['receipts'], queryFn: () => refreshReceipts().then(() => null) });
  const kept = useLiveQuery(readKept);
  if (!kept || (!kept.pinned && refresh.isPending)) return <Loading />;

  const { receipts, incidents, pinned } = kept;
  const gone = receipts.filter(({ isGone }) => isGone);
  const standing = receipts.filter(({ isGone }) => !isGone);

  return (
    <>
      <ErrorNotice error={refresh.error} retry={() => refresh.refetch()} />
      {incidents.map((incident) => (
        <IncidentCard key={incident.id} incident={incident} />
      ))}
      {gone.length > 0 && (
        <Section title={t('receipts.goneTitle')}>
          <Notice tone="red" icon={IconAlertTriangle}>
            {t('receipts.gone', { count: gone.length })}
          </Notice>
          <ReceiptList receipts={gone} />
        </Section>
      )}
      {pinned && receipts.length === 0 && (
        <EmptyState icon={IconReceipt} title={t('receipts.none')} text={t('receipts.noneHint')} />
      )}
      {[...groupBy(standing, ({ receipt }) => receipt.record.classId)].map(([classId, ofClass]) => (
        <Section key={classId} title={ofClass[0]?.className}>
          <ReceiptList receipts={ofClass} />
        </Section>
      ))}
      {pinned && (
        <Card>
          <Facts>
            <Fingerprint fingerprint={fingerprintOf(pinned.publicKey)} />
          </Facts>
          <Toolbar>
            <Button component={Link} to="/verify" variant="light">
              {t('verify.title')}
            </Button>
          </Toolbar>
        </Card>
      )}
    </>
  );
}

export function ReceiptsScreen(): ReactNode {
  const { t } = useTranslation('proofs');

  return (
    <Page title={t('receipts.title')} subtitle={t('receipts.hint')} back="history" narrow>
      {isSecureContext ? <Receipts /> : <Notice tone="yellow">{t('plainHttp')}</Notice>}
    </Page>
  );
}
