import { Button, NativeSelect, Textarea, TextInput } from '@mantine/core';
import { IconAddressBook, IconMapPin } from '@tabler/icons-react';
import { Link } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { isAdministrator } from '#core/actor';
import { groupBy } from '#core/collections';
import { matchesSearch } from '#core/text';
import { EmptyGuide, EntryMenu, Guide, useEntryId } from '#features/guide/browser';
import { useFields, useViewer } from '#platform/browser/state';
import {
  AddButton,
  Columns,
  FormDialog,
  NothingFound,
  Page,
  SearchInput,
  Section,
  Toolbar,
  useDialog,
  useFirstItems,
} from '#platform/browser/ui';
import { LISTING_KINDS, type Listing, type ListingDetails } from '../domain';
import { api } from './api';
import { ListingCard } from './listing-card';
import { listingSource } from './source';

function ListingDialog({ listing, onClose }: { listing?: Listing; onClose(): void }): ReactNode {
  const { t } = useTranslation(['listings', 'common']);
  const params = useEntryId(listing);
  const { values, bind } = useFields<ListingDetails>(
    listing ?? { kind: 'office', name: '', phone: '', email: '', url: '', room: '', hours: '', description: '' },
  );

  return (
    <FormDialog
      title={t(listing ? 'common:edit' : 'add')}
      size="lg"
      onSubmit={() => api.call('PUT /listings/:id', { params, body: values })}
      onClose={onClose}
    >
      <Columns min={220}>
        <TextInput label={t('common:name')} required maxLength={200} data-autofocus {...bind('name')} />
        <NativeSelect
          label={t('kind')}
          description={values.kind === 'emergency' && t('isPublic')}
          data={LISTING_KINDS.map((value) => ({ value, label: t(`kinds.${value}`) }))}
          {...bind('kind')}
        />
        <TextInput
          type="tel"
          label={t('phone')}
          required={values.kind === 'emergency'}
          maxLength={40}
          {...bind('phone')}
        />
        <TextInput type="email" label={t('email')} {...bind('email')} />
        <TextInput type="url" label={t(values.kind === 'library' ? 'catalogue' : 'website')} {...bind('url')} />
        <TextInput label={t('room')} maxLength={120} {...bind('room')} />
      </Columns>
      <Textarea label={t('hours')} rows={2} maxLength={500} {...bind('hours')} />
      <Textarea label={t('description')} rows={2} maxLength={2000} {...bind('description')} />
    </FormDialog>
  );
}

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
