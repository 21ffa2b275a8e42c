import { Button } from '@mantine/core';
import { IconAddressBook, IconMapPin } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { isAdministrator } from '#core/actor';
import { groupBy } from '#core/collections';
import { matchesSearch } from '#core/text';
import { EmptyGuide, EntryMenu, Guide } from '#features/guide/browser';
import { useViewer } from '#platform/browser/state';
import {
  AddButton,
  Columns,
  NothingFound,
  Page,
  SearchInput,
  Section,
  Toolbar,
  useDialog,
  useFirstItems,
} from '#platform/browser/ui';
import { LISTING_KINDS, type Listing } from '../domain';
import { api } from './api';
import { ListingCard } from './listing-card';
import { ListingDialog } from './listing-dialog';
import { listingSource } from './source';

function Entry({ listing }: { listing: Listing }): ReactNode {
  const params = { id: listing.id };
  const menu = (
    <EntryMenu
      name={listing.name}
      editor={(close) => <ListingDialog listing={listing} onClose={close} />}
      remove={() => api.call('DELETE /listings/:id', { params })}
      restore={() => api.call('PUT /listings/:id', { params, body: listing })}
    />
  );

  return (
    <ListingCard listing={listing} menu={menu}>
      {listing.room && (
        <Button
          variant="default"
          leftSection={<IconMapPin size={18} aria-hidden />}
          renderRoot={(props) => <Link {...props} to="/map" hash={listing.room} />}
        >
          {listing.room}
        </Button>
      )}
    </ListingCard>
  );
}

function Directory({ listings }: { listings: Listing[] }): ReactNode {
  const { t } = useTranslation('listings');
  const [search, setSearch] = useState('');
  const found = LISTING_KINDS.flatMap((kind) =>
    listings.filter(
      (one) => one.kind === kind && matchesSearch(`${one.name} ${one.description} ${t(`kinds.${kind}`)}`, search),
    ),
  );
  const [shown, more] = useFirstItems(found, 60);

  if (listings.length === 0) return <EmptyGuide icon={IconAddressBook} title={t('none')} hint={t('noneHint')} />;

  return (
    <>
      <Toolbar>
        <SearchInput label={t('search')} value={search} onChange={setSearch} />
      </Toolbar>
      {found.length === 0 && <NothingFound onClear={() => setSearch('')} />}
      <Columns min={340} flow>
        {[...groupBy(shown, ({ kind }) => kind)].map(([kind, ofKind]) => (
          <Section key={kind} title={t(`kinds.${kind}`)}>
            {ofKind.map((listing) => (
              <Entry key={listing.id} listing={listing} />
            ))}
          </Section>
        ))}
      </Columns>
      {more}
    </>
  );
}

export function DirectoryScreen(): ReactNode {
  const { t } = useTranslation('listings');
  const [dialog, open] = useDialog();

  return (
    <Page
      title={t('title')}
      back="history"
      actions={
        isAdministrator(useViewer()) && (
          <AddButton short label={t('add')} onClick={() => open((close) => <ListingDialog onClose={close} />)} />
        )
      }
    >
      <Guide source={listingSource}>{({ listings }) => <Directory listings={listings} />}</Guide>
      {dialog}
    </Page>
  );
}
