import { Button, Checkbox, NativeSelect } from '@mantine/core';
import { IconClock, IconMap, IconMapPinPlus, IconPencil, IconUpload } from '@tabler/icons-react';
import { useLocation } from '@tanstack/react-router';
import { type ReactNode, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { isAdministrator } from '#core/actor';
import { matchesSearch } from '#core/text';
import { EmptyGuide, EntryMenu, Guide, GuidePicture, useKept } from '#features/guide/browser';
import { usePosition } from '#platform/browser/hardware';
import { useFields, useViewer } from '#platform/browser/state';
import { dotted } from '#platform/browser/text';
import {
  ActionMenu,
  AddButton,
  Card,
  Columns,
  ErrorNotice,
  List,
  Notice,
  Page,
  Prose,
  Row,
  SearchInput,
  Section,
  Toolbar,
  useDialog,
  useFirstItems,
} from '#platform/browser/ui';
import { CATEGORIES, type CampusMap, type Place, type Position, placeOfRoom } from '../domain';
import { api } from './api';
import { PlaceDialog, PlaceImportDialog, TilesDialog } from './dialogs';
import { type Drawn, MapView } from './map-view';
import { mapSource } from './source';

const OWN_COLOUR = '#e8590c';

function PlaceCard({ place }: { place: Place }): ReactNode {
  const { t } = useTranslation('places');
  const params = { id: place.id };

  return (
    <Card>
      <Section
        title={place.name}
        hint={dotted(t(`categories.${place.category}`), place.code)}
        action={
          <EntryMenu
            name={place.name}
            editor={(close) => <PlaceDialog place={place} onClose={close} />}
            remove={() => api.call('DELETE /places/:id', { params })}
            restore={() => api.call('PUT /places/:id', { params, body: place })}
          />
        }
      >
        <GuidePicture id={place.pictureId} />
        {place.hours && (
          <Notice icon={IconClock}>
            <Prose>{place.hours}</Prose>
          </Notice>
        )}
        <Prose>{place.description}</Prose>
      </Section>
    </Card>
  );
}

function Explorer({ places }: CampusMap): ReactNode {
  const { t } = useTranslation(['places', 'common']);
  const room = useLocation({ select: ({ hash }) => hash });
  const { values, set, bind } = useFields({
    search: '',
    category: '',
    chosenId: placeOfRoom(places, room)?.id,
    showsMe: false,
  });
  const { position, error } = usePosition(values.showsMe);
  const [firstFix, setFirstFix] = useState<Position>();

  const own: Position | undefined = position && [position.latitude, position.longitude];
  if (own && !firstFix) setFirstFix(own);

  const found = places.filter(
    ({ name, code, description, category }) =>
      category === (values.category || category) && matchesSearch(`${name} ${code} ${description}`, values.search),
  );
  const [listed, more] = useFirstItems(found, 30);
  const chosen = places.find(({ id }) => id === values.chosenId);

  const drawn: Drawn[] = found
    .toSorted((a, b) => Number(a.shape.kind === 'point') - Number(b.shape.kind === 'point'))
    .map(({ id, name, shape }) => ({
      shape,
      label: name,
      isChosen: id === chosen?.id,
      onClick: () => set({ chosenId: id }),
    }));
  if (own)
    drawn.push({ shape: { kind: 'point', rings: [[own]] }, label: t('you'), colour: OWN_COLOUR, isChosen: true });

  function choose(chosenId: string): void {
    set({ chosenId });
    scrollTo(0, 0);
  }

  return (
    <Columns min={400}>
      <Section>
        {room && !placeOfRoom(places, room) && <Notice tone="yellow">{t('notOnMap', { room })}</Notice>}
        <MapView
          label={t('title')}
          drawn={drawn}
          focus={[
            ...(chosen ? [chosen] : found).flatMap(({ shape }) => shape.rings.flat()),
            ...(values.showsMe && firstFix ? [firstFix] : []),
          ]}
        />
        <Checkbox
          label={t('myPosition')}
          checked={values.showsMe}
          onChange={(event) => set({ showsMe: event.currentTarget.checked })}
        />
        <ErrorNotice error={error} />
        {chosen && <PlaceCard place={chosen} />}
      </Section>
      <Section>
        <Toolbar spread>
          <SearchInput
            label={t('search')}
            value={values.search}
            onChange={(search) => set({ search, chosenId: undefined })}
          />
          <NativeSelect
            aria-label={t('category')}
            data={[
              { value: '', label: t('allCategories') },
              ...CATEGORIES.filter((one) => places.some(({ category }) => category === one)).map((value) => ({
                value,
                label: t(`categories.${value}`),
              })),
            ]}
            {...bind('category')}
          />
        </Toolbar>
        <List empty={t('common:nothingFound')}>
          {listed.map(({ id, name, code, category }) => (
            <Row key={id} title={name} detail={dotted(t(`categories.${category}`), code)} onClick={() => choose(id)} />
          ))}
        </List>
        {more}
      </Section>
    </Columns>
  );
}

export function MapScreen(): ReactNode {
  const { t } = useTranslation(['places', 'guide']);
  const [[dialog, open], viewer, kept] = [useDialog(), useViewer(), useKept(mapSource)];

  const add = (): void => open((close) => <PlaceDialog onClose={close} />);
  const importFile = (): void => open((close) => <PlaceImportDialog onClose={close} />);
  const actions = [
    { label: t('add'), icon: IconMapPinPlus, run: add },
    { label: t('import'), icon: IconUpload, run: importFile },
    kept && {
      label: t('tiles'),
      icon: IconMap,
      run: () => open((close) => <TilesDialog tiles={kept.data.tiles} onClose={close} />),
    },
  ];

  return (
    <Page
      title={t('title')}
      back="history"
      actions={
        isAdministrator(viewer) && (
          <ActionMenu name={t('title')} button={{ label: t('guide:manage'), icon: IconPencil }} actions={actions} />
        )
      }
    >
      <Guide source={mapSource}>
        {(map) =>
          map.places.length > 0 ? (
            <Explorer {...map} />
          ) : (
            <EmptyGuide icon={IconMap} title={t('none')} hint={t('noneHint')}>
              <AddButton label={t('add')} onClick={add} />
              <Button variant="default" onClick={importFile}>
                {t('import')}
              </Button>
            </EmptyGuide>
          )
        }
      </Guide>
      {dialog}
    </Page>
  );
}
