export { api as guideApi } from './api';
export { EmptyGuide } from './empty-guide';
export { Guide, keepFresh, readKept, useKept, useLiveGuide } from './guide';
export { ImportDialog as GuideImportDialog } from './import-dialog';
export { EntryMenu, FollowingTag, useEntryId } from './managing';
export { GuidePicture, keepPictures, PictureField } from './picture';
