import { type ReactNode, useEffect, useState } from 'react';
import { usePicture } from '#platform/browser/shell';
import styles from './avatar.module.css';
import { photoUrl } from './photo-url';

interface AvatarProps {
  person: { id: string; name: string; photoId: string | null };
  size?: number;
}

const RETRIES = { most: 24, everyMs: 5000 };

function initialsOf(name: string): string {
  const letters = name.split(/\s+/).map((word) => word.match(/\p{L}/u)?.[0] ?? '');

  return `${letters[0]}${letters.length > 1 ? letters.at(-1) : ''}`.toUpperCase();
}

/** The photo, or initials where there is none. The name always stands beside it, so screen readers skip it. */
export function Avatar({ person, size = 40 }: AvatarProps): ReactNode {
  const [failedId, setFailedId] = useState<string | null>(null);
  const hasPhoto = person.photoId !== null && person.photoId !== failedId;
  const [retries, setRetries] = useState(0);
  const source = usePicture(hasPhoto ? photoUrl(person) : undefined);

  // A tablet that was just enrolled has no photos until it has fetched them, and its service worker runs.
  useEffect(() => {
    if (!failedId || retries >= RETRIES.most) return;

    const timer = setTimeout(() => {
      setFailedId(null);
      setRetries(retries + 1);
    }, RETRIES.everyMs);

    return () => clearTimeout(timer);
  }, [failedId, retries]);

  return (
    <span className={styles.avatar} style={{ fontSize: size }} data-initials={initialsOf(person.name)} aria-hidden>
      {source && <img src={source} alt="" loading="lazy" onError={() => setFailedId(person.photoId)} />}
    </span>
  );
}
