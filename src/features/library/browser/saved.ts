import { fromBase64Url } from '#core/base64';
import { asBase64, fetchFile } from '#features/files/browser';
import type { StoredFile } from '#features/files/domain';
import { localStore, useLocal } from '#features/sync/browser';
import type { OpenedMaterial } from '../domain';

// Rows of the device's store must survive JSON. A file has a row of its own, so that listing decrypts none.

const fileRowOf = (id: string): string => `${id} file`;

export async function saveMaterial(material: OpenedMaterial, file: StoredFile): Promise<void> {
  await localStore().saved.bulkPut([
    { id: fileRowOf(material.id), kind: 'file', data: await asBase64(await fetchFile(file)) },
    { id: material.id, kind: 'material', data: material },
  ]);
  void navigator.storage?.persist?.();
}

export function forgetMaterial(id: string): Promise<void> {
  return localStore().saved.bulkDelete([id, fileRowOf(id)]);
}

export function useSavedMaterials(): OpenedMaterial[] | undefined {
  return useLocal(async ({ saved }) =>
    (await saved.where({ kind: 'material' }).toArray()).map(({ data }) => data as OpenedMaterial),
  );
}

export async function readSavedFile(materialId: string, { name }: StoredFile): Promise<File> {
  return new File([fromBase64Url(String((await localStore().saved.get(fileRowOf(materialId)))?.data ?? ''))], name, {
    type: 'application/octet-stream',
  });
}
