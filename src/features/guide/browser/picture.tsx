import { Button, Stack } from '@mantine/core';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { useTranslation } from 'react-i18next';
import { asBase64, fetchFile, uploadQuietly, useBlobUrl } from '#features/files/browser';
import { deviceNow, localStore } from '#features/sync/browser';
import { fitPicture } from '#platform/browser/hardware';
import { PictureButton, Toolbar, toast } from '#platform/browser/ui';
import styles from './guide.module.css';

const PICTURES_AHEAD = 100;

/** From the device, or else fetched and kept there. */
async function loadPicture(id: string): Promise<string> {
  const [{ copies }, name] = [localStore(), `picture ${id}`];
  const data = ((await copies.get(name))?.data as string | undefined) ?? (await asBase64(await fetchFile({ id })));
  await copies.put({ name, about: '', savedAt: deviceNow(), data }).catch(() => {});

  return data;
}

/** Fetches the first of these ahead, for when there is no network. */
export async function keepPictures(entries: readonly { pictureId: string | null }[]): Promise<void> {
  const ids = entries.flatMap(({ pictureId }) => pictureId ?? []).slice(0, PICTURES_AHEAD);
  const held = new Set(await localStore().copies.toCollection().primaryKeys());

  for (const id of ids) if (!held.has(`picture ${id}`)) await loadPicture(id);
}

export function GuidePicture({ id }: { id: string | null }): ReactNode {
  const url = useBlobUrl(
    useQuery({
      queryKey: ['picture', id],
      queryFn: () => loadPicture(id ?? ''),
      enabled: id !== null,
      staleTime: 'static',
    }).data,
  );

  return url && <img className={styles.picture} src={url} alt="" />;
}

export function PictureField({
  value,
  onChange,
}: {
  value: string | null;
  onChange(id: string | null): void;
}): ReactNode {
  const { t } = useTranslation('guide');

  async function upload(file: File): Promise<void> {
    const picture = await fitPicture(file);

    if (picture) onChange(await uploadQuietly('picture.jpg', picture));
    else toast(t('notPicture'));
  }

  return (
    <Stack gap="xs">
      <GuidePicture id={value} />
      <Toolbar>
        <PictureButton label={t('choosePicture')} saved="" upload={upload} />
        {value && (
          <Button variant="subtle" onClick={() => onChange(null)}>
            {t('removePicture')}
          </Button>
        )}
      </Toolbar>
    </Stack>
  );
}
