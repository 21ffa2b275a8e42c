import { type ReactNode, useState } from 'react';
import { usePicture } from '#platform/browser/shell';
import styles from './avatar.module.css';
import { photoUrl } from './photo-url';

interface AvatarProps {
  person: { id: string; name: string; photoId: string | null };
  size?: number;
}

function initialsOf(name: string): string {
  const letters = name.split(/\s+/).map((word) => word.match(/\p{L}/u)?.[0] ?? '');

  return `${letters[0]}${letters.length > 1 ? letters.at(-1) : ''}`.toUpperCase();
}

/** The photo, or initials where there is none. The name always stands beside it, so screen readers skip it. */
export function Avatar({ person, size = 40 }: AvatarProps): ReactNode {
  const [failedId, setFailedId] = useState<string | null>(null);
  const hasPhoto = person.photoId !== null && person.photoId !== failedId;
  const source = usePicture(hasPhoto ? photoUrl(person) : undefined);

  return (
    <span className={styles.avatar} style={{ fontSize: size }} data-initials={initialsOf(person.name)} aria-hidden>
      {source && <img src={source} alt="" loading="lazy" onError={() => setFailedId(person.photoId)} />}
    </span>
  );
}
