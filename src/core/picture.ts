export const PICTURE_TYPES = ['image/jpeg', 'image/png', 'image/webp'] as const;

/** By content, whatever the sender called it. SVG is left out on purpose: it can carry scripts. */
export function pictureType(bytes: Uint8Array): (typeof PICTURE_TYPES)[number] | undefined {
  const start = String.fromCharCode(...bytes.subarray(0, 12));

  if (start.startsWith('\xff\xd8\xff')) return 'image/jpeg';
  if (start.startsWith('\x89PNG\r\n')) return 'image/png';

  return start.startsWith('RIFF') && start.endsWith('WEBP') ? 'image/webp' : undefined;
}

/** A picture, or a PDF. */
export function documentType(bytes: Uint8Array): string | undefined {
  const isPdf = String.fromCharCode(...bytes.subarray(0, 1024)).includes('%PDF-');

  return pictureType(bytes) ?? (isPdf ? 'application/pdf' : undefined);
}
