import type { ProblemTexts } from '#core/problem';
import type { placeProblem } from '../../domain';

export default {
  'geojson-unreadable': 'Esto no es GeoJSON: debe ser JSON válido, con un Feature o un FeatureCollection.',
  'geojson-projected': 'Sus coordenadas no son longitud y latitud. Expórtalo en WGS 84 (EPSG:4326).',
  'geojson-no-shape': 'No tiene ningún punto, línea o polígono legible.',
  'geojson-no-name': 'No tiene ninguna propiedad llamada name.',
  'geojson-too-detailed': 'Tiene más de {{limit}} puntos. Simplifícalo.',
} satisfies ProblemTexts<typeof placeProblem>;
