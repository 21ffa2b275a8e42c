import { Button } from '@mantine/core';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { byId, groupBy } from '#core/collections';
import type { Admission } from '#features/marks/domain';
import { personOf } from '#features/marks/domain';
import { useViewer } from '#platform/browser/state';
import { dotted, reasonText, useFormats } from '#platform/browser/text';
import { List, Notice, Row, Section, StatusTag, Tag, Toolbar, useCommand, useFirstItems } from '#platform/browser/ui';
import { deviceNow, localStore, useLocal } from './current-device';
import type { LocalEntry, LocalStore } from './local-store';
import { changeRefused, requeueRefused } from './outbox';

interface Unsent {
  entry: LocalEntry;
  className?: string;
  personName?: string;
}

async function readUnsent(store: LocalStore, state: LocalEntry['state']): Promise<Unsent[]> {
  const entries = await store.entries.where({ state }).sortBy('order');
  const classes = byId(await store.classes.toArray());
  const members = byId([...classes.values()].flatMap((carried) => carried.members));
  const sessions = await store.sessions.bulkGet(entries.map((entry) => entry.sessionId));

  return entries.map((entry, index) => ({
    entry,
    className: classes.get(sessions[index]?.classId ?? '')?.name,
    personName: members.get(personOf(entry) ?? '')?.name,
  }));
}

/** A pass's number signs its holder in. */
function documentIn({ hasConsent, visitor: { number } }: Admission): string {
  return hasConsent ? number : `…${number.slice(-3)}`;
}

export function WaitingEntries(): ReactNode {
  const { t } = useTranslation(['this-device', 'sync']);
  const { site } = useViewer();
  const formats = useFormats();
  const queued = useLocal((store) => readUnsent(store, 'queued')) ?? [];
  if (queued.length === 0) return null;

  return (
    <Section title={t('waiting.title')} hint={t('waiting.hint')}>
      <List>
        {[...groupBy(queued, ({ entry }) => entry.sessionId)].map(([sessionId, unsent]) => {
          const isDoor = unsent[0]?.entry.kind === 'admission';

          return (
            <Row
              key={sessionId}
              title={unsent[0]?.className ?? t(isDoor ? 'kinds.admission' : 'formerClass')}
              detail={formats.moment(unsent.at(-1)?.entry.at ?? '', site.zone)}
              tag={<Tag tone="yellow">{t('waiting.count', { count: unsent.length })}</Tag>}
              link={{ to: isDoor ? '/doors/$sessionId' : '/roll/$sessionId', params: { sessionId } }}
            />
          );
        })}
      </List>
    </Section>
  );
}

export function RefusedEntries({ zone }: { zone: string }): ReactNode {
  const { t } = useTranslation(['this-device', 'common']);
  const formats = useFormats();
  const run = useCommand();
  const refused = useLocal((store) => readUnsent(store, 'refused')) ?? [];
  const [shown, more] = useFirstItems(refused);
  if (refused.length === 0) return null;

  const markSeen = (): Promise<void> => changeRefused(localStore(), { seen: true });

  return (
    <Section title={t('refused.title')} hint={t('refused.hint')}>
      {refused.some(({ entry }) => (entry.retryUntil ?? '') > deviceNow()) && <Notice>{t('refused.restored')}</Notice>}
      <Toolbar>
        <Button variant="default" onClick={() => run(() => requeueRefused(localStore()))}>
          {t('common:retry')}
        </Button>
        {refused.some(({ entry }) => !entry.seen) && (
          <Button variant="default" onClick={() => run(markSeen)}>
            {t('refused.seen')}
          </Button>
        )}
      </Toolbar>
      <List>
        {shown.map(({ entry, className, personName }) => (
          <Row
            key={entry.id}
            title={dotted(
              personName ?? t(`kinds.${entry.kind}`),
              entry.kind === 'admission' ? documentIn(entry) : (className ?? t('formerClass')),
            )}
            detail={dotted(formats.moment(entry.at, zone), entry.refusal && reasonText(entry.refusal))}
            tag={entry.kind === 'mark' && <StatusTag status={entry.status} />}
          />
        ))}
      </List>
      {more}
    </Section>
  );
}
