import { BarcodeDetector, prepareZXingModule, purgeZXingModule } from 'barcode-detector/ponyfill';

/** Vite makes a hashed asset of it. It must be of the very version that barcode-detector was built with. */
const WASM = new URL('zxing-wasm/reader/zxing_reader.wasm', import.meta.url);

/** Left alone, the library would fetch its WebAssembly from another origin. */
const overrides = { locateFile: (): string => WASM.href };

/** Those that schools and libraries print on cards, and states on identity documents. */
const BARCODES = ['code_128', 'code_39', 'codabar', 'ean_13', 'itf', 'data_matrix', 'pdf417'] as const;

const LARGEST_SIDE = 1080;

/** A blurred or grainy code that fails at one size often reads at another. */
const SCALES = [1, 2, 1.5, 0.75];

/** Gives the texts of the codes in the square at the middle of a picture, which is what the viewfinder shows. */
export type ReadCodes = (picture: CanvasImageSource, width: number, height: number) => Promise<string[]>;

export async function loadReader(readsBarcodes = false): Promise<ReadCodes> {
  try {
    await prepareZXingModule({ overrides, fireImmediately: true });
  } catch (error) {
    // Or the failure would be remembered, and a retry be in vain.
    purgeZXingModule();
    throw error;
  }

  const detector = new BarcodeDetector({ formats: readsBarcodes ? ['qr_code', ...BARCODES] : ['qr_code'] });
  const canvas = document.createElement('canvas');
  const pen = canvas.getContext('2d', { willReadFrequently: true }) as CanvasRenderingContext2D;

  return async (picture, width, height) => {
    const side = Math.min(width, height);
    const sizes = SCALES.map((scale) => Math.round(Math.min(side, LARGEST_SIDE) * scale));

    for (const size of sizes.filter((size) => size <= LARGEST_SIDE)) {
      canvas.width = size;
      canvas.height = size;
      pen.imageSmoothingQuality = 'high';
      pen.drawImage(picture, (width - side) / 2, (height - side) / 2, side, side, 0, 0, size, size);

      const codes = await detector.detect(pen.getImageData(0, 0, size, size));
      if (codes.length > 0) return codes.map(({ rawValue }) => rawValue);
    }

    return [];
  };
}
