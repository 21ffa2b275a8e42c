// Drawing a picture anew also drops the camera's metadata, such as where it was taken.

const LONG_SIDE = 1600;

/** A JPEG has no transparency, which would turn black. */
function whiteSheet(width: number, height: number): OffscreenCanvasRenderingContext2D {
  const pen = new OffscreenCanvas(width, height).getContext('2d') as OffscreenCanvasRenderingContext2D;

  pen.fillStyle = '#fff';
  pen.fillRect(0, 0, width, height);
  pen.imageSmoothingQuality = 'high';

  return pen;
}

/** A JPEG in its own proportions. Undefined if it is no picture. */
export async function fitPicture(file: Blob): Promise<Blob | undefined> {
  const picture = await createImageBitmap(file).catch(() => undefined);
  if (!picture) return undefined;

  const scale = Math.min(1, LONG_SIDE / Math.max(picture.width, picture.height));
  const pen = whiteSheet(Math.ceil(picture.width * scale), Math.ceil(picture.height * scale));
  pen.drawImage(picture, 0, 0, pen.canvas.width, pen.canvas.height);

  return pen.canvas.convertToBlob({ type: 'image/jpeg', quality: 0.82 });
}

/** A square. Undefined if it is no picture. */
export async function shrinkPicture(file: Blob, side: number, fit: 'portrait' | 'whole'): Promise<Blob | undefined> {
  const picture = await createImageBitmap(file).catch(() => undefined);
  if (!picture) return undefined;

  const { width, height } = picture;
  const scale = side / (fit === 'whole' ? Math.max(width, height) : Math.min(width, height));
  const pen = whiteSheet(side, side);

  // In a portrait the face is above the middle.
  pen.drawImage(
    picture,
    (side - width * scale) / 2,
    (side - height * scale) / (fit === 'whole' ? 2 : 4),
    width * scale,
    height * scale,
  );

  return pen.canvas.convertToBlob({ type: fit === 'whole' ? 'image/png' : 'image/jpeg', quality: 0.85 });
}
