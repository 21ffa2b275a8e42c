import { Button, Group, Stack } from '@mantine/core';
import { IconDeviceMobileCheck, IconDownload, IconPencil, IconTrash } from '@tabler/icons-react';
import { useMutation, useQuery } from '@tanstack/react-query';
import { useNavigate, useParams } from '@tanstack/react-router';
import { type ReactNode, useEffect } from 'react';
import { useTranslation } from 'react-i18next';
import { downloadFile, showSize } from '#features/files/browser';
import { MEGABYTE, type StoredFile } from '#features/files/domain';
import { useReportAction } from '#features/moderation/browser';
import { isProblem } from '#platform/browser/api';
import { useViewer } from '#platform/browser/state';
import { dotted } from '#platform/browser/text';
import {
  ActionMenu,
  Byline,
  Card,
  Columns,
  ErrorNotice,
  Loading,
  Page,
  Prose,
  saveFile,
  Tag,
  Toolbar,
  useDialog,
} from '#platform/browser/ui';
import { type OpenedMaterial, SAVED_MEGABYTES } from '../domain';
import { api } from './api';
import { EditDialog, useRemoveMaterials } from './dialogs';
import { Merits } from './material-row';
import { Preview } from './preview';
import { ReviewsSection } from './reviews-section';
import { forgetMaterial, readSavedFile, saveMaterial, useSavedMaterials } from './saved';

function Actions({ material }: { material: OpenedMaterial }): ReactNode {
  const { t } = useTranslation();
  const [[dialog, open], remove, navigate, viewer] = [useDialog(), useRemoveMaterials(), useNavigate(), useViewer()];
  const report = useReportAction(open);

  return (
    <>
      <ActionMenu
        name={material.title}
        actions={[
          material.canEdit && {
            label: t('edit'),
            icon: IconPencil,
            run: () => open((close) => <EditDialog materials={[material]} onClose={close} />),
          },
          material.canEdit && {
            label: t('remove'),
            icon: IconTrash,
            run: () => remove([material], () => navigate({ to: '/library', replace: true })),
          },
          material.author.id !== viewer.id && report('material', material.id),
        ]}
      />
      {dialog}
    </>
  );
}

function FileButtons({
  material,
  file,
  isSaved,
}: {
  material: OpenedMaterial;
  file: StoredFile;
  isSaved: boolean;
}): ReactNode {
  const { t } = useTranslation('library');
  const download = useMutation({
    mutationFn: () => (isSaved ? readSavedFile(material.id, file).then(saveFile) : downloadFile(file)),
  });
  const keep = useMutation({
    mutationFn: () => (isSaved ? forgetMaterial(material.id) : saveMaterial(material, file)),
  });

  return (
    <>
      <Toolbar spread>
        <Button
          loading={download.isPending}
          leftSection={<IconDownload size={18} aria-hidden />}
          onClick={() => download.mutate()}
        >
          {dotted(t('download'), showSize(file.size))}
        </Button>
        {file.size <= SAVED_MEGABYTES * MEGABYTE && (
          <Button variant="default" loading={keep.isPending} onClick={() => keep.mutate()}>
            {t(isSaved ? 'forget' : 'save')}
          </Button>
        )}
      </Toolbar>
      <ErrorNotice error={download.error ?? keep.error} />
    </>
  );
}

export function MaterialScreen(): ReactNode {
  const { t } = useTranslation('library');
  const { materialId: id } = useParams({ from: '/app/materials/$materialId' });
  const query = useQuery(api.query('GET /materials/:id', { params: { id } }));
  const saved = useSavedMaterials()?.find((one) => one.id === id);

  const isGone = isProblem(query.error, 'material-not-found');
  const material = isGone ? undefined : (query.data ?? saved);
  const isSaved = saved !== undefined && saved.file?.id === material?.file?.id;

  useEffect(() => void api.call('POST /materials/:id/uses', { params: { id } }).catch(() => {}), [id]);
  useEffect(() => void (isGone && forgetMaterial(id)), [isGone, id]);

  return (
    <Page
      title={material?.title ?? t('title')}
      subtitle={material && dotted(t(`types.${material.type}`), material.field, material.subject)}
      actions={material && query.data && <Actions material={material} />}
      back="history"
    >
      {!material && (query.error ? <ErrorNotice error={query.error} retry={() => query.refetch()} /> : <Loading />)}
      {material && (
        <Columns min={400}>
          <Stack>
            <Card>
              <Byline
                name={material.author.name}
                at={material.createdAt}
                note={dotted(material.file?.name, t('uses', { count: material.uses }))}
              />
              <Prose>{material.description}</Prose>
              <Group gap="xs">
                <Merits material={material} />
                {isSaved && (
                  <Tag tone="blue" icon={IconDeviceMobileCheck}>
                    {t('isSaved')}
                  </Tag>
                )}
              </Group>
              {material.file && <FileButtons material={material} file={material.file} isSaved={isSaved} />}
            </Card>
            <Preview material={material} isSaved={isSaved} />
          </Stack>
          {query.data && <ReviewsSection material={material} />}
        </Columns>
      )}
    </Page>
  );
}
