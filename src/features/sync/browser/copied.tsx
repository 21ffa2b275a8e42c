import { IconCloudOff } from '@tabler/icons-react';
import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { createContext, type ReactNode, use, useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { Problem } from '#core/problem';
import { type Instant, minutesBetween } from '#core/time';
import { useViewer } from '#platform/browser/state';
import { currentLanguage, useFormats } from '#platform/browser/text';
import { ErrorNotice, Loading, Notice } from '#platform/browser/ui';
import { deviceNow, localStore, useLocal } from './current-device';

/** A poor network takes long to fail. */
const PATIENCE_MS = 2000;

/** A copy inside another needs no notice of its own. */
const AgeSaid = createContext(false);

interface CopiedProps<Data> {
  /** What the device keeps it as. Without one it keeps nothing. It is stored in the clear. */
  name?: string;
  /** The person whose erasure removes the copy. */
  about?: string;
  query: { queryKey: unknown[]; queryFn(): Promise<Data> };
  children(data: Data, isLive: boolean): ReactNode;
}

/** The server said no, rather than nothing. */
function isRefusal(error: unknown): boolean {
  return error instanceof Problem && (error.status === 403 || error.status === 404);
}

function useAge(savedAt: Instant): string {
  const minutes = Math.max(1, Math.round(minutesBetween(savedAt, deviceNow())));
  const [size, unit] =
    (
      [
        [1440, 'day'],
        [60, 'hour'],
      ] as const
    ).find(([size]) => minutes >= size) ?? ([1, 'minute'] as const);

  return new Intl.RelativeTimeFormat(currentLanguage()).format(-Math.floor(minutes / size), unit);
}

function Age({ savedAt }: { savedAt: Instant }): ReactNode {
  const { t } = useTranslation('copies');
  const moment = useFormats().moment(savedAt, useViewer().site.zone);

  return (
    <Notice tone="yellow" icon={IconCloudOff}>
      {t('age', { age: useAge(savedAt), moment })}
    </Notice>
  );
}

/** Shows the server's answer, or where none comes the last that it gave, with its age. */
export function Copied<Data>({
  name = '',
  about = '',
  query: { queryKey, queryFn },
  children,
}: CopiedProps<Data>): ReactNode {
  async function fetchAndKeep(): Promise<{ data: Data; savedAt: Instant }> {
    const { copies } = localStore();
    const data = await queryFn().catch(async (error) => {
      if (isRefusal(error)) await copies.delete(name);
      throw error;
    });
    const savedAt = deviceNow();

    // A full device can still show the answer.
    if (name) await copies.put({ name, about, savedAt, data }).catch(() => {});

    return { data, savedAt };
  }

  const query = useQuery({
    queryKey: ['copied', ...queryKey],
    queryFn: fetchAndKeep,
    placeholderData: keepPreviousData,
  });
  const saved = useLocal((store) => store.copies.get(name), [name]);
  const isAgeSaid = use(AgeSaid);
  const [isSlow, setSlow] = useState(false);

  useEffect(() => {
    const timer = setTimeout(setSlow, PATIENCE_MS, true);

    return () => clearTimeout(timer);
  }, []);

  const shown = query.data ?? (query.error || isSlow ? saved : undefined);

  if (query.error && (!shown || isRefusal(query.error)))
    return <ErrorNotice error={query.error} retry={() => query.refetch()} />;
  if (!shown) return <Loading />;

  const isLive = shown === query.data && !query.error;

  return (
    <>
      {!isLive && !isAgeSaid && <Age savedAt={shown.savedAt} />}
      <AgeSaid value={isAgeSaid || !isLive}>{children(shown.data as Data, isLive)}</AgeSaid>
    </>
  );
}
