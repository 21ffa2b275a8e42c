const en = {
  manage: 'Edit',
  removed: '{{name}} was removed.',
  removeText: 'It is removed with all that it holds. This cannot be undone.',
  readAt: 'Read {{moment}}',
  import: 'Import',
  skipped_one: '{{count}} is left out',
  skipped_other: '{{count}} are left out',
  choosePicture: 'Choose a picture',
  removePicture: 'Remove the picture',
  notPicture: 'This file is not a picture that this browser can read.',
  byAdministrators: 'It shows here once an administrator adds it.',
};

declare module '#platform/browser/text' {
  interface Texts {
    guide: typeof en;
  }
}

export default en;
