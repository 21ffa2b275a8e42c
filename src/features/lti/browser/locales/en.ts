const en = {
  title: 'Learning platforms',
  hint: 'By LTI 1.3, a link in a course signs people in to its class.',
  platforms: 'Platforms',
  none: 'Register Adsum in your platform with the addresses here, and then add the platform.',
  add: 'Add a platform',
  issuer: 'Issuer (platform ID)',
  clientId: 'Client ID',
  deployments: 'Deployment IDs',
  asMoodle: 'Fill in Moodle’s addresses',
  authUrl: 'Authentication address',
  tokenUrl: 'Access token address',
  keysUrl: 'Public keyset address',
  trustsAddresses: 'Its users cannot change their e-mail address, so recognise people by it too',
  removeText: 'Its links stop working. Classes, people and marks stay.',
  tool: {
    title: 'What the platform asks for',
    hint: 'Let it share names, and switch on its roster and grade services.',
    launch: 'Tool and redirection address',
    login: 'Login initiation address',
    keys: 'Public keyset',
  },
  takeRoster: 'Update the class list',
  apply: 'Update',
  joining: 'Joining',
  leaving: 'Leaving',
  sendScores: 'Send attendance',
  send: 'Send',
  changed: 'Changed since last time',
  refused: 'Refused by the platform',
  servicesOff: 'The platform has a service switched off. Switch it on there, and open the link again.',
  nightly: 'Do both each night',
};

declare module '#platform/browser/text' {
  interface Texts {
    lti: typeof en;
  }
}

export default en;
