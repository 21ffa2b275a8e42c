export { MapScreen } from './map-screen';
export { type Drawn, MapView } from './map-view';
export { ShapeField } from './shape-field';
export { mapSource } from './source';
