const LONG_SIDE = 1600;

/** A JPEG in its own proportions, without the camera's metadata. Undefined if it is no picture. */
export async function fitPicture(file: Blob): Promise<Blob | undefined> {
  const picture = await createImageBitmap(file).catch(() => undefined);
  if (!picture) return undefined;

  const scale = Math.min(1, LONG_SIDE / Math.max(picture.width, picture.height));
  const canvas = new OffscreenCanvas(Math.ceil(picture.width * scale), Math.ceil(picture.height * scale));
  const pen = canvas.getContext('2d') as OffscreenCanvasRenderingContext2D;

  pen.fillStyle = '#fff';
  pen.fillRect(0, 0, canvas.width, canvas.height);
  pen.imageSmoothingQuality = 'high';
  pen.drawImage(picture, 0, 0, canvas.width, canvas.height);

  return canvas.convertToBlob({ type: 'image/jpeg', quality: 0.82 });
}
