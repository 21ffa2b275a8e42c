import { Button } from '@mantine/core';
import { keepPreviousData, useInfiniteQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { ErrorNotice, Loading } from './feedback';

interface PagesProps<Item> {
  /** Names the list and its filter. */
  queryKey: unknown[];
  /** The page that follows this item and so many in all, or the first. */
  load(last: Item | null, count: number): Promise<{ items: Item[]; hasMore: boolean }>;
  empty: ReactNode;
  children(items: Item[]): ReactNode;
}

/** A list that the server hands out a page at a time, with its loading, empty and failed states. */
export function Pages<Item extends object>({ queryKey, load, empty, children }: PagesProps<Item>): ReactNode {
  const { t } = useTranslation();
  const query = useInfiniteQuery({
    queryKey,
    queryFn: ({ pageParam }) => load(pageParam.last, pageParam.count),
    initialPageParam: { last: null as Item | null, count: 0 },
    getNextPageParam: ({ items, hasMore }, _pages, { count }) =>
      hasMore ? { last: items.at(-1) ?? null, count: count + items.length } : undefined,
    placeholderData: keepPreviousData,
  });

  // What is added meanwhile pushes an item on to the next page too.
  const items = query.data && [
    ...new Map(
      query.data.pages.flatMap((page) => page.items).map((item) => ['id' in item ? item.id : item, item]),
    ).values(),
  ];

  return (
    <>
      {query.isPending && <Loading />}
      {items && (items.length > 0 ? children(items) : empty)}
      <ErrorNotice error={query.error} retry={() => query.refetch()} />
      {query.hasNextPage && (
        <Button variant="subtle" loading={query.isFetchingNextPage} onClick={() => query.fetchNextPage()}>
          {t('showMore')}
        </Button>
      )}
    </>
  );
}

/** For the pages after a first one that came another way. */
export function OnDemand({ children }: { children: ReactNode }): ReactNode {
  const { t } = useTranslation();
  const [isWanted, setWanted] = useState(false);

  return isWanted ? (
    children
  ) : (
    <Button variant="subtle" onClick={() => setWanted(true)}>
      {t('showMore')}
    </Button>
  );
}
