import { Directory, Filesystem } from '@capacitor/filesystem';
import { Share } from '@capacitor/share';
import { toBase64 } from './bytes';

export async function saveFile(name: string, bytes: Uint8Array): Promise<void> {
  const { uri } = await Filesystem.writeFile({
    directory: Directory.Cache,
    // A class's name may hold a slash.
    path: `exports/${name.replace(/[/\\:*?"<>|%#]/g, '-')}`,
    data: toBase64(bytes),
    recursive: true,
  });

  await Share.share({ files: [uri] }).catch((error: Error) => {
    if (error.message !== 'Share canceled') throw error;
  });
}
