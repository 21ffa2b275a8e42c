const en = {
  title: 'Files',
  attach: 'Add files',
  replace: 'Replace the file',
  remove: 'Remove {{name}}',
  uploading: 'Uploading {{name}}',
  tooMany: 'There is room for {{most}} files. The rest were left out.',
  fileMegabytes: 'Largest file, in MB',
  studentMegabytes: 'Space for each student or guardian, in MB',
  staffMegabytes: 'Space for each member of staff, in MB',
  own: 'My files',
  used: '{{used}} of {{quota}}',
};

declare module '#platform/browser/text' {
  interface Texts {
    files: typeof en;
  }
}

export default en;
