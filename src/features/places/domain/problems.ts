import { defineProblems } from '#core/problem';

export const placeProblem = defineProblems({
  'geojson-unreadable': [400, 'This is not GeoJSON: it must be valid JSON, with a Feature or a FeatureCollection.'],
  'geojson-projected': [400, 'Its coordinates are not longitude and latitude. Export it in WGS 84 (EPSG:4326).'],
  'geojson-no-shape': [400, 'It has no point, line or polygon that can be read.'],
  'geojson-no-name': [400, 'It has no property called name.'],
  'geojson-too-detailed': [413, 'It has more than {{limit}} points. Simplify it.'],
});
