import { ActionIcon, Button, NativeSelect } from '@mantine/core';
import { useDebouncedValue } from '@mantine/hooks';
import { IconBooks, IconChartBar, IconDeviceMobileDown } from '@tabler/icons-react';
import { useQuery } from '@tanstack/react-query';
import { Link } from '@tanstack/react-router';
import { type ReactNode, useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { isStaff } from '#core/actor';
import { unique } from '#core/collections';
import { matchesSearch } from '#core/text';
import { useLock } from '#features/levels/browser';
import { useLinkStatus } from '#features/sync/browser';
import { useFields, useViewer } from '#platform/browser/state';
import {
  AddButton,
  BottomBar,
  Columns,
  EmptyState,
  List,
  Loading,
  type OpenDialog,
  Page,
  Pages,
  RowTick,
  SearchInput,
  Segments,
  Toolbar,
  useDialog,
} from '#platform/browser/ui';
import { MATERIAL_ORDERS, MATERIAL_TYPES, type Material, type MaterialFilter, MOST_AT_ONCE } from '../domain';
import { api } from './api';
import { AddDialog, EditDialog, useRemoveMaterials } from './dialogs';
import { MaterialRow } from './material-row';
import { useSavedMaterials } from './saved';

const VIEWS = ['all', 'own', 'saved'] as const;

/** A search counts once its words have stood this long, so that their beginnings don't. */
const SETTLED_MS = 2500;

function Selectable({ materials, open }: { materials: Material[]; open: OpenDialog }): ReactNode {
  const { t } = useTranslation(['library', 'common']);
  const [ids, setIds] = useState<string[]>([]);
  const remove = useRemoveMaterials();
  const chosen = materials.filter(({ id }) => ids.includes(id));
  const hasTicks = materials.some(({ canEdit }) => canEdit);

  function tickOf({ id, title, canEdit }: Material): ReactNode {
    const isChosen = ids.includes(id);
    const toggle = (): void => setIds(isChosen ? ids.filter((one) => one !== id) : [...ids, id]);

    return (
      hasTicks && (
        <RowTick
          label={t('select', { title })}
          isTicked={isChosen}
          isDisabled={!isChosen && chosen.length >= MOST_AT_ONCE}
          onChange={canEdit ? toggle : undefined}
        />
      )
    );
  }

  return (
    <>
      <List>
        {materials.map((material) => (
          <MaterialRow key={material.id} material={material} before={tickOf(material)} />
        ))}
      </List>
      {chosen.length > 0 && (
        <BottomBar>
          <Button variant="subtle" onClick={() => setIds([])}>
            {t('common:cancel')}
          </Button>
          <Button variant="default" onClick={() => remove(chosen, () => setIds([]))}>
            {t('common:remove')}
          </Button>
          <Button onClick={() => open((close) => <EditDialog materials={chosen} onClose={close} />)}>
            {t('editChosen', { count: chosen.length })}
          </Button>
        </BottomBar>
      )}
    </>
  );
}

function Catalogue({ search, own, open }: { search: string; own: boolean; open: OpenDialog }): ReactNode {
  const { t } = useTranslation(['library', 'common']);
  const { values, set, bind } = useFields({ field: '', subject: '', type: '', order: 'best' });
  const shelves = useQuery(api.query('GET /shelves')).data?.shelves ?? [];
  const subjects = unique(
    shelves.filter(({ field }) => !values.field || field === values.field).map(({ subject }) => subject),
  );
  const filter = { ...values, type: values.type || undefined, search, own } as MaterialFilter;
  const isNarrowed = search || values.field || values.subject || values.type;

  useEffect(() => {
    const timer = search
      ? setTimeout(() => api.call('POST /library-searches', { body: { search } }).catch(() => {}), SETTLED_MS)
      : undefined;

    return () => clearTimeout(timer);
  }, [search]);

  return (
    <>
      {shelves.length > 0 && (
        <Columns min={150}>
          <NativeSelect
            aria-label={t('field')}
            data={[{ value: '', label: t('allFields') }, ...unique(shelves.map(({ field }) => field))]}
            value={values.field}
            onChange={(event) => set({ field: event.currentTarget.value, subject: '' })}
          />
          <NativeSelect
            aria-label={t('subject')}
            data={[{ value: '', label: t('allSubjects') }, ...subjects]}
            {...bind('subject')}
          />
          <NativeSelect
            aria-label={t('type')}
            data={[
              { value: '', label: t('allTypes') },
              ...MATERIAL_TYPES.map((value) => ({ value, label: t(`types.${value}`) })),
            ]}
            {...bind('type')}
          />
          <NativeSelect
            aria-label={t('order')}
            data={MATERIAL_ORDERS.map((value) => ({ value, label: t(`orders.${value}`) }))}
            {...bind('order')}
          />
        </Columns>
      )}
      <Pages<Material>
        queryKey={['materials', filter]}
        load={(_, offset) => api.call('GET /materials', { query: { ...filter, offset } })}
        empty={
          <EmptyState
            icon={IconBooks}
            title={t(isNarrowed ? 'common:nothingFound' : 'none')}
            text={isNarrowed ? undefined : t('noneText')}
          />
        }
      >
        {(materials) => <Selectable materials={materials} open={open} />}
      </Pages>
    </>
  );
}

function Saved({ search }: { search: string }): ReactNode {
  const { t } = useTranslation(['library', 'common']);
  const saved = useSavedMaterials();

  if (!saved) return <Loading />;
  if (saved.length === 0)
    return <EmptyState icon={IconDeviceMobileDown} title={t('noneSaved')} text={t('noneSavedText')} />;

  return (
    <List empty={t('common:nothingFound')}>
      {saved
        .filter(({ title, description, subject, preview }) =>
          matchesSearch([title, description, subject, preview].join(' '), search),
        )
        .map((material) => (
          <MaterialRow key={material.id} material={material} />
        ))}
    </List>
  );
}

export function LibraryScreen(): ReactNode {
  const { t } = useTranslation('library');
  const [chosen, setChosen] = useState<(typeof VIEWS)[number]>();
  const [typed, setTyped] = useState('');
  const [search] = useDebouncedValue(typed.trim().slice(0, 200), 250);
  const [[dialog, open], lock, viewer, { state }] = [useDialog(), useLock('materials'), useViewer(), useLinkStatus()];
  const view = chosen ?? (state === 'offline' ? 'saved' : 'all');

  return (
    <Page
      title={t('title')}
      back={{ to: '/community' }}
      actions={
        <>
          {isStaff(viewer) && (
            <ActionIcon component={Link} to="/library/statistics" aria-label={t('statistics')}>
              <IconChartBar aria-hidden />
            </ActionIcon>
          )}
          {lock.isOpen && (
            <AddButton short label={t('add')} onClick={() => open((close) => <AddDialog onClose={close} />)} />
          )}
        </>
      }
    >
      <Toolbar spread>
        <SearchInput label={t('search')} value={typed} onChange={setTyped} />
        <Segments
          label={t('title')}
          options={VIEWS.map((value) => ({ value, label: t(`views.${value}`) }))}
          value={view}
          onChoose={setChosen}
        />
      </Toolbar>
      {view === 'saved' ? <Saved search={search} /> : <Catalogue search={search} own={view === 'own'} open={open} />}
      {lock.notice}
      {dialog}
    </Page>
  );
}
