const en = {
  title: 'Campus map',
  none: 'The map is empty',
  noneHint: 'Mark buildings and rooms, so that people can find their classes.',
  search: 'Find a place or room',
  notOnMap: '{{room}} is not on the map yet.',
  myPosition: 'My position',
  you: 'You',
  zoomIn: 'Zoom in',
  zoomOut: 'Zoom out',
  category: 'Category',
  allCategories: 'All categories',
  categories: {
    building: 'Building',
    room: 'Room',
    library: 'Library',
    food: 'Food and drink',
    sport: 'Sport',
    housing: 'Housing',
    health: 'Health',
    service: 'Service',
    parking: 'Parking',
    other: 'Other',
  },
  add: 'Add a place',
  code: 'Code',
  codeHint: 'As sessions name it. B also finds B-204.',
  hours: 'Opening hours',
  description: 'Description',
  drawing: 'Its shape on the map',
  shapes: {
    point: 'Point',
    area: 'Area',
    line: 'Path',
  },
  tapPoint: 'Tap the map where it is.',
  tapCorners: 'Tap the map at each corner in turn.',
  isBlank:
    'The map is blank until it has places or background tiles. Begin with your position or with coordinates, below it.',
  addCentre: 'Mark the middle of the map',
  coordinates: 'Go to latitude and longitude',
  tiles: 'Background tiles',
  tileAddress: 'Tile address',
  tileHint: 'Empty for none. That server then sees who looks at the map.',
  attribution: 'Credit that its maker asks for',
  import: 'Import GeoJSON',
  importHint: 'Points, lines and polygons with a name, in longitude and latitude.',
  found_one: 'It has {{count}} place.',
  found_other: 'It has {{count}} places.',
};

declare module '#platform/browser/text' {
  interface Texts {
    places: typeof en;
  }
}

export default en;
