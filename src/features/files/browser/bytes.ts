import { useEffect, useState } from 'react';
import { fromBase64Url } from '#core/base64';
import { pictureType } from '#core/picture';
import { PART_BYTES, partCount } from '../domain';
import { api } from './api';

/** For the device's store, whose rows must survive JSON. */
export function asBase64(blob: Blob): Promise<string> {
  return new Promise((resolve, reject) => {
    const reader = new FileReader();
    reader.addEventListener('load', () => resolve(String(reader.result).split('base64,')[1] ?? ''));
    reader.addEventListener('error', () => reject(reader.error));
    reader.readAsDataURL(blob);
  });
}

/** Its type comes from its bytes, and is never one that can hold a script. */
export function useBlobUrl(base64: string | undefined): string | undefined {
  const [url, setUrl] = useState<string>();

  useEffect(() => {
    const bytes = base64 ? fromBase64Url(base64) : undefined;
    const soundType = bytes?.[0] === 0x1a ? 'audio/webm' : 'audio/mp4';
    const made = bytes && URL.createObjectURL(new Blob([bytes], { type: pictureType(bytes) ?? soundType }));
    setUrl(made);

    return () => URL.revokeObjectURL(made ?? '');
  }, [base64]);

  return url;
}

/** Where nobody watches its progress. Returns its id. */
export async function uploadQuietly(name: string, blob: Blob): Promise<string> {
  const { id } = await api.call('POST /files', { body: { name, size: blob.size } });

  for (let part = 0; part < partCount(blob.size); part++)
    await api.call('PUT /files/:id', {
      params: { id },
      query: { part },
      body: blob.slice(part * PART_BYTES, (part + 1) * PART_BYTES),
    });

  return id;
}
