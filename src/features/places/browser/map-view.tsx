import { Text } from '@mantine/core';
import type { RefObject } from 'react';
import { type ReactNode, useEffect, useEffectEvent, useRef, useState } from 'react';
import { useTranslation } from 'react-i18next';
import { useKept } from '#features/guide/browser';
import styles from './map.module.css';
import 'leaflet/dist/leaflet.css';
import {
  circleMarker,
  control,
  map as createMap,
  featureGroup,
  type Map as LeafletMap,
  latLngBounds,
  type Path,
  polygon,
  polyline,
  tileLayer,
} from 'leaflet';
import type { Position, Shape } from '../domain';
import { mapSource } from './source';

export interface Drawn {
  shape: Shape;
  label?: string;
  colour?: string;
  isChosen?: boolean;
  onClick?(): void;
}

interface MapProps {
  label: string;
  drawn: Drawn[];
  /** The map moves to these whenever they change. */
  focus: Position[];
  onPick?(position: Position): void;
  /** Gets a way to ask what is in the middle. */
  centre?: RefObject<(() => Position) | null>;
}

/** With more, their names would cover each other, and show on pointing instead. */
const ALWAYS_LABELLED = 12;

function layersOf({ shape: { kind, rings }, colour, isChosen }: Drawn): Path[] {
  const look = {
    weight: kind === 'line' ? 4 : 1.5,
    ...(colour ? { color: colour } : { className: isChosen ? styles.chosen : styles.shape }),
  };

  if (kind === 'point')
    return rings.flat().map((point) => circleMarker(point, { ...look, radius: isChosen ? 10 : 7, fillOpacity: 0.85 }));

  return [kind === 'line' ? polyline(rings, look) : polygon(rings, { ...look, fillOpacity: isChosen ? 0.5 : 0.22 })];
}

/** Leaflet takes a string for HTML. */
function asText(text: string): HTMLElement {
  return Object.assign(document.createElement('span'), { textContent: text });
}

export function MapView({ label, drawn, focus, onPick, centre }: MapProps): ReactNode {
  const { t } = useTranslation('places');
  const element = useRef<HTMLElement>(null);
  const [map, setMap] = useState<LeafletMap>();
  const { url = '', attribution = '' } = useKept(mapSource)?.data.tiles ?? {};
  const pick = useEffectEvent((position: Position) => onPick?.(position));
  const [zoomIn, zoomOut, corners] = [
    t('zoomIn'),
    t('zoomOut'),
    focus.length > 0 ? latLngBounds(focus).toBBoxString() : '',
  ];

  useEffect(() => {
    const made = createMap(element.current as HTMLElement, {
      attributionControl: false,
      zoomControl: false,
      zoomAnimation: false,
      maxZoom: 21,
    }).setView([20, 0], 2);
    const resizing = new ResizeObserver(() => made.invalidateSize());

    control.zoom({ zoomInTitle: zoomIn, zoomOutTitle: zoomOut }).addTo(made);
    made.on('click', ({ latlng }) => pick([latlng.lat, latlng.wrap().lng]));
    resizing.observe(made.getContainer());
    if (centre) centre.current = () => [made.getCenter().lat, made.getCenter().wrap().lng];
    setMap(made);

    return () => {
      resizing.disconnect();
      made.remove();
      setMap(undefined);
    };
  }, [centre, zoomIn, zoomOut]);

  useEffect(() => {
    const tiles =
      map && url ? tileLayer(url, { maxNativeZoom: 19, maxZoom: 21, referrerPolicy: 'origin' }).addTo(map) : undefined;

    return () => void tiles?.remove();
  }, [map, url]);

  useEffect(() => {
    const [west = 0, south = 0, east = 0, north = 0] = corners.split(',').map(Number);

    // In a dialog that is only now opening, it has had no size so far.
    const frame = requestAnimationFrame(
      () =>
        corners &&
        map?.invalidateSize().fitBounds(
          [
            [south, west],
            [north, east],
          ],
          { padding: [28, 28], maxZoom: 18, animate: false },
        ),
    );

    return () => cancelAnimationFrame(frame);
  }, [map, corners]);

  useEffect(() => {
    if (!map) return;

    const isSparse = drawn.filter((one) => one.label).length <= ALWAYS_LABELLED;
    const layers = drawn.flatMap((one) =>
      layersOf(one).map((layer) => {
        const isPoint = one.shape.kind === 'point';
        if (one.label)
          layer.bindTooltip(asText(one.label), {
            permanent: one.isChosen || (isSparse && !isPoint),
            direction: isPoint ? 'top' : 'center',
            offset: [0, isPoint ? -6 : 0],
          });

        return layer.on('click', () => one.onClick?.());
      }),
    );
    const group = featureGroup(layers).addTo(map);

    return () => void group.remove();
  }, [map, drawn]);

  return (
    <div className={styles.frame}>
      <section ref={element} className={styles.map} aria-label={label} />
      {url && (
        <Text size="xs" c="dimmed" ta="end">
          {attribution}
        </Text>
      )}
    </div>
  );
}
