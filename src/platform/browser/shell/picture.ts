import { useEffect, useState } from 'react';

let load: ((url: string) => Promise<Response>) | undefined;

/** For a shell, in which an `img` would ask the phone and not the server, and without the login. */
export function loadPicturesWith(loader: typeof load): void {
  load = loader;
}

/** What to give an `img` for a picture of the API. Nothing while it loads, or if it can't be had. */
export function usePicture(url: string | undefined): string | undefined {
  const [loaded, setLoaded] = useState<{ url: string; source: string }>();

  useEffect(() => {
    if (!load || !url) return;

    const making = load(url).then(
      async (response) => (response.ok ? URL.createObjectURL(await response.blob()) : ''),
      () => '',
    );
    void making.then((source) => source && setLoaded({ url, source }));

    return () => void making.then(URL.revokeObjectURL);
  }, [url]);

  if (!load) return url;

  return loaded && loaded.url === url ? loaded.source : undefined;
}
