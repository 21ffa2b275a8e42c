export { Avatar } from './avatar';
export { GuardiansSection } from './guardians-section';
export { OwnProfile } from './own-profile';
export { PeoplePicker, type PickedPerson } from './people-picker';
export { PeopleScreen } from './people-screen';
export { PersonFields, personValues } from './person-fields';
export { PersonScreen } from './person-screen';
export { PHOTO_PATH, photoUrl } from './photo-url';
export { useReportLanguage } from './report-language';
