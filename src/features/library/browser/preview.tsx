import { type ReactNode, useEffect, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { pictureType } from '#core/picture';
import { fetchFile } from '#features/files/browser';
import { MEGABYTE, type StoredFile } from '#features/files/domain';
import { Card, Prose, Section, useFirstItems } from '#platform/browser/ui';
import { type OpenedMaterial, SAVED_MEGABYTES } from '../domain';
import styles from './library.module.css';
import { readSavedFile } from './saved';

/** The type comes from the bytes, and is never one that can hold a script. */
async function pictureUrl(file: File): Promise<string | undefined> {
  const type = pictureType(new Uint8Array(await file.slice(0, 12).arrayBuffer()));

  return type && URL.createObjectURL(new Blob([file], { type }));
}

function usePictureOf({ id: materialId, file }: OpenedMaterial, isSaved: boolean): string | undefined {
  const [url, setUrl] = useState<string>();
  const { id = '', name = '', size = 0 }: Partial<StoredFile> = file ?? {};

  useEffect(() => {
    if (!/\.(png|jpe?g|webp)$/i.test(name) || size > SAVED_MEGABYTES * MEGABYTE) return;

    const stored = { id, name, size };
    const making = (isSaved ? readSavedFile(materialId, stored) : fetchFile(stored))
      .then(pictureUrl)
      .catch(() => undefined);
    void making.then(setUrl);

    return () => {
      setUrl(undefined);
      void making.then((made) => made && URL.revokeObjectURL(made));
    };
  }, [materialId, id, name, size, isSaved]);

  return url;
}

export function Preview({ material, isSaved }: { material: OpenedMaterial; isSaved: boolean }): ReactNode {
  const { t } = useTranslation('library');
  const picture = usePictureOf(material, isSaved);
  const [paragraphs, more] = useFirstItems(material.preview.split('\n'), 25);

  return (
    <Section title={t('preview')} hint={material.preview ? t('previewHint') : undefined}>
      <Card>
        {picture ? (
          <img className={styles.picture} src={picture} alt={material.description || material.title} />
        ) : (
          <Prose>{paragraphs.join('\n') || t('noPreview')}</Prose>
        )}
        {more}
      </Card>
    </Section>
  );
}
