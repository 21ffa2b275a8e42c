// Who may call each route. One with an id in its path is aimed at one class, or at one of its students.

const OWN_ADMINISTRATOR = ['administrator'];
const OWN_SUPERVISORS = [...OWN_ADMINISTRATOR, 'supervisor'];
const MANAGERS = [...OWN_SUPERVISORS, 'teacher'];
const OWN_STAFF = [...MANAGERS, 'teacher of another class', 'advisor'];
const CARERS = [...MANAGERS, 'student'];
const FAMILY_AND_MANAGERS = [...CARERS, 'guardian'];
const MEMBERS = [...CARERS, 'classmate'];
const OWNER = ['student'];
const OWN_REGISTRARS = [...OWN_ADMINISTRATOR, 'registrar'];
const OWN_BURSARS = [...OWN_ADMINISTRATOR, 'finance'];
const OWNER_AND_ADMINISTRATOR = [...OWNER, ...OWN_ADMINISTRATOR];

// These act on the caller's own site.
const ADMINISTRATORS = [...OWN_ADMINISTRATOR, 'administrator of another site'];
const SUPERVISORS = [...ADMINISTRATORS, 'supervisor'];
const STUDENTS = ['student', 'classmate', 'student of another class'];
const STAFF = [...SUPERVISORS, 'teacher', 'teacher of another class', 'advisor'];
const REGISTRARS = [...ADMINISTRATORS, 'registrar'];
const BURSARS = [...ADMINISTRATORS, 'finance'];
const OWN_ORGANISERS = [...OWN_ADMINISTRATOR, 'organiser'];
const ORGANISERS = [...ADMINISTRATORS, 'organiser', 'organiser of other events'];
const SIGNED_IN = [
  ...STAFF,
  'registrar',
  'finance',
  'organiser',
  'organiser of other events',
  'operator',
  'reviewer',
  ...STUDENTS,
  'guardian',
  "another child's guardian",
];
export const ANYONE = [...SIGNED_IN, 'kiosk', 'stranger'];

const OWN_SCHOLARS = [...OWN_STAFF, ...STUDENTS];
const SCHOLARS = [...STAFF, ...STUDENTS];

const COMMUNITY = [
  [
    SIGNED_IN,
    `POST /files, GET /file-limits, POST /complaints, GET /contacts, GET /conversations, POST /conversations,
    POST /direct-conversations, GET /me/unread-messages, GET /chat/live, GET /me/blocks, PUT /me/blocks`,
  ],
  [
    SCHOLARS,
    `GET /me/standing, GET /me/awards, GET /contests, POST /contests, GET /materials, POST /materials, PATCH /materials,
    POST /material-removals, GET /shelves, POST /library-searches`,
  ],
  [STAFF, 'GET /library-statistics, GET /library-statistics/export'],
  [ADMINISTRATORS, 'PUT /file-limits, GET /complaints, PUT /levels, GET /chat-rules, PUT /chat-rules'],
  [OWN_ADMINISTRATOR, 'PUT /complaints/:id'],
  [
    OWN_SCHOLARS,
    `GET /materials/:id, POST /materials/:id/uses, GET /materials/:id/reviews, PUT /materials/:id/review,
    GET /quizzes/:id/ranking`,
  ],
  [
    MEMBERS,
    `GET /files/:id, GET /classes/:id/classroom, GET /classes/:id/posts, POST /classes/:id/posts, GET /posts/:id/comments,
    POST /posts/:id/comments, GET /classes/:id/assignments, GET /assignments/:id, GET /classes/:id/quizzes, GET /quizzes/:id`,
  ],
  [
    MANAGERS,
    `POST /classes/:id/assignments, PUT /assignments/:id, PUT /assignments/:id/removed, PUT /assignments/:id/marking,
    POST /classes/:id/quizzes, PUT /quizzes/:id, PUT /quizzes/:id/removed, POST /quizzes/:id/close, GET /quizzes/:id/attempts,
    GET /quizzes/:id/statistics, POST /quizzes/:id/gradebook, PUT /attempts/:id/marks`,
  ],
  [CARERS, 'PUT /posts/:id/removed, PUT /comments/:id/removed, GET /attempts/:id'],
  [['student', 'classmate'], 'PUT /assignments/:id/work, POST /quizzes/:id/attempts'],
  [
    ['student', 'teacher'],
    `GET /classes/:id/private-comments, POST /classes/:id/private-comments, GET /conversations/:id,
    GET /conversations/:id/messages, POST /conversations/:id/messages, PUT /conversations/:id/read,
    GET /conversations/:id/materials, PUT /conversations/:id/materials, DELETE /conversations/:id/membership`,
  ],
  [
    OWNER,
    'PUT /files/:id, DELETE /files/:id, PUT /posts/:id, PUT /attempts/:id, PATCH /conversations/:id, DELETE /messages/:id',
  ],
];

const CAMPUS = [
  [ANYONE, 'GET /emergency-numbers, GET /calendar.ics'],
  [
    SIGNED_IN,
    'GET /guide, GET /guide/live, GET /calendars, GET /places, GET /buses, GET /news, GET /listings, GET /help',
  ],
  [
    SIGNED_IN.filter((caller) => caller !== 'administrator of another site'),
    'GET /bus-lines/:id/seats, PUT /bus-lines/:id/seats, PUT /news-channels/:id/following',
  ],
  [
    SCHOLARS,
    `POST /me/planner, GET /me/due, GET /schedules, GET /schedule, GET /me/calendar-feed, POST /me/calendar-feed,
    DELETE /me/calendar-feed`,
  ],
  [ADMINISTRATORS, 'POST /place-imports, PUT /map-tiles, POST /bus-imports, PUT /help-pages, PUT /help-options'],
  [
    OWN_ADMINISTRATOR,
    `PUT /calendars/:id, DELETE /calendars/:id, POST /calendars/:id/import, PUT /calendar-events/:id,
    DELETE /calendar-events/:id, PUT /places/:id, DELETE /places/:id, PUT /bus-lines/:id, DELETE /bus-lines/:id,
    PUT /bus-stops/:id, DELETE /bus-stops/:id, PUT /news/:id, DELETE /news/:id, PUT /news-channels/:id,
    DELETE /news-channels/:id, PUT /listings/:id, DELETE /listings/:id`,
  ],
];

const CONNECTIONS = [
  [ANYONE, 'GET /lti/keys, GET /lti/login, POST /lti/login, POST /lti/start, POST /lti/launch, POST /lti/finish'],
  [STAFF, 'GET /ilias, POST /me/ilias, DELETE /me/ilias, GET /me/ilias/lists, POST /me/ilias/imports'],
  [
    ADMINISTRATORS,
    `GET /runs, POST /oneroster/imports, GET /oneroster/source, PUT /oneroster/source, DELETE /oneroster/source,
    POST /oneroster/fetch, PUT /ilias, DELETE /ilias, POST /ilias/test, GET /lti-platforms, POST /lti-platforms, GET /webhooks,
    POST /webhooks, GET /status-changes`,
  ],
  [
    OWN_ADMINISTRATOR,
    `PUT /lti-platforms/:id, DELETE /lti-platforms/:id, POST /lti-platforms/:id/test, PUT /webhooks/:id, DELETE /webhooks/:id,
    POST /webhooks/:id/secret, POST /webhooks/:id/test, POST /webhooks/:id/send, GET /webhooks/:id/deliveries`,
  ],
  [OWN_SUPERVISORS, 'DELETE /sessions/:id/ilias'],
  [
    MANAGERS,
    `GET /classes/:id/runs, POST /classes/:id/mark-imports, POST /classes/:id/mark-imports/preview, GET /classes/:id/ilias,
    POST /classes/:id/ilias/file, POST /sessions/:id/ilias, GET /classes/:id/lti, PUT /classes/:id/lti,
    POST /classes/:id/lti/roster, POST /classes/:id/lti/scores`,
  ],
];

const TABLE = [
  [
    ADMINISTRATORS,
    'POST /people-imports, POST /people-imports/preview, POST /guardian-imports, POST /guardian-imports/preview',
  ],
  ...CONNECTIONS,
  ...CAMPUS,
  ...COMMUNITY,
  [[...STAFF, 'registrar', 'finance'], 'GET /directory'],
  [SIGNED_IN, 'GET /grade-scale, GET /document-types'],
  [ANYONE, 'GET /issued-document'],
  [STUDENTS, 'GET /me/document-requests, POST /me/document-requests'],
  [
    REGISTRARS,
    'POST /terms, GET /class-rules, PUT /class-rules, PUT /advisees, PUT /grade-scale, POST /document-types',
  ],
  [[...REGISTRARS, 'advisor'], 'GET /advisees, GET /selection-queue'],
  [[...REGISTRARS, 'finance'], 'GET /document-queue'],
  [
    BURSARS,
    `GET /fee-queue, GET /currency, PUT /currency, POST /fee-lines, POST /fee-decisions, POST /fee-imports,
    POST /fee-imports/preview, GET /clearances`,
  ],
  [OWN_BURSARS, 'POST /fee-lines/:id/reverse, PUT /terms/:id/clearances'],
  [[...OWN_BURSARS, 'student', 'guardian'], 'GET /people/:id/fees'],
  [
    OWN_REGISTRARS,
    `PUT /terms/:id, DELETE /terms/:id,
    POST /people/:id/results, PUT /results/:id, DELETE /results/:id, GET /terms/:id/catalogue,
    PUT /terms/:id/selection-period, POST /terms/:id/offerings, PUT /offerings/:id, DELETE /offerings/:id,
    PUT /document-types/:id`,
  ],
  [[...OWN_REGISTRARS, 'advisor'], 'PUT /people/:id/project-eligibility, PUT /people/:id/selection'],
  [
    [...OWN_REGISTRARS, 'student'],
    `PUT /people/:id/choices, POST /people/:id/selection, POST /document-requests/:id/steps,
    GET /document-requests/:id/file`,
  ],
  [
    [...OWN_REGISTRARS, 'supervisor', 'advisor', 'student', 'guardian'],
    'GET /people/:id/record, GET /people/:id/transcript, GET /people/:id/grades, GET /people/:id/selection',
  ],
  [
    MANAGERS,
    `GET /classes/:id/gradebook, POST /classes/:id/assessments, PUT /assessments/:id, PUT /assessments/:id/removed,
    POST /assessments/:id/publish, GET /assessments/:id/history, PUT /classes/:id/scores,
    POST /classes/:id/scores/preview, GET /classes/:id/final-grades, PUT /classes/:id/final-grades`,
  ],
  [
    ADMINISTRATORS,
    `GET /document-settings, PUT /document-settings, GET /identity-service, PUT /identity-service,
    DELETE /identity-service, POST /identity-service/test, POST /participants/find`,
  ],
  [OWN_ADMINISTRATOR, 'POST /participants/:id/forget'],
  [
    ORGANISERS,
    `POST /programmes, POST /events, GET /event-choices, POST /event-imports, GET /event-feeds, POST /event-feeds,
    POST /identity-lookups`,
  ],
  [
    OWN_ORGANISERS,
    `PUT /programmes/:id, POST /programmes/:id/campaigns, PUT /campaigns/:id, DELETE /campaigns/:id,
    POST /programmes/:id/batches, GET /batches/:id/print, PUT /batches/:id/blocked, PUT /events/:id, DELETE /event-feeds/:id,
    PUT /admissions/:id/details, DELETE /admissions/:id, POST /events/:id/certificates`,
  ],
  [[...ORGANISERS, 'reviewer'], 'GET /programmes, GET /events, GET /event-report, GET /linked-data'],
  [[...OWN_ORGANISERS, 'reviewer'], 'GET /events/:id, POST /sittings/:id/attendees, GET /sittings/:id/arrivals'],
  [
    [...OWN_ORGANISERS, 'reviewer', 'organiser of other events'],
    'GET /programmes/:id, GET /programmes/:id/leaderboard',
  ],
  [[...ORGANISERS, 'operator'], 'GET /doors, POST /admissions'],
  [[...ORGANISERS, 'operator', 'reviewer'], 'GET /doors/live'],
  [
    ANYONE,
    `GET /whats-on, GET /certificate, POST /pass, POST /pass/leaderboard, PUT /pass/sign-up, PUT /pass/rating,
    POST /pass/certificate`,
  ],
  [
    ['kiosk'],
    `POST /kiosk/status, POST /kiosk/keys, GET /kiosk/data, GET /kiosk/sessions/:id, GET /kiosk/people/:id/photo,
    POST /kiosk/entries, POST /kiosk/changes, DELETE /kiosk`,
  ],
  [STAFF, 'POST /cards/known'],
  [MANAGERS, 'GET /classes/:id/beacons, POST /classes/:id/beacons, PUT /beacons/:id, DELETE /beacons/:id'],
  [SUPERVISORS, 'GET /blocked-cards, POST /cards/import, POST /cards/import/preview'],
  [MANAGERS, 'POST /people/:id/cards, GET /classes/:id/cards, DELETE /cards/:id, POST /card-sheets'],
  [CARERS, 'GET /people/:id/cards, PUT /cards/:id/blocked'],
  [ADMINISTRATORS, 'GET /kiosks, POST /kiosks'],
  [OWN_ADMINISTRATOR, 'PUT /kiosks/:id, DELETE /kiosks/:id'],
  [
    [...OWN_ADMINISTRATOR, 'teacher'],
    'GET /people/:id/kiosk-pin, PUT /people/:id/kiosk-pin, DELETE /people/:id/kiosk-pin',
  ],
  [OWN_ADMINISTRATOR, 'GET /backups, POST /backups, POST /sites'],
  [
    ANYONE,
    `GET /set-up, POST /set-up, POST /login, DELETE /login, POST /invitations/read, POST /invitations/accept,
    POST /invitations/join, GET /sites,
    POST /password-reset/ask, POST /password-reset, GET /sign-up, POST /sign-up, POST /sign-up/verify, GET /sign-on,
    POST /sign-on/start, POST /sign-on/finish, POST /passkey-login/start, POST /passkey-login, GET /site/front,
    GET /logos/:id, GET /privacy-notice, POST /enquiries, POST /codes/scanned, GET /ledger/checkpoint`,
  ],
  [
    SIGNED_IN,
    `GET /me, PUT /me/password, PUT /me/phone, PUT /me/language, POST /me/use, POST /me/deactivate, GET /me/two-step,
    POST /me/two-step, POST /me/two-step/confirm, POST /me/two-step/recovery-codes, POST /me/two-step/off,
    GET /me/passkeys, POST /me/passkeys/start, POST /me/passkeys, GET /me/bulletin, GET /me/notifications,
    POST /me/notifications/read, GET /me/notification-preferences, PUT /me/notification-preferences, PUT /me/push,
    PUT /me/push/reminders,
    DELETE /me/push, GET /me/enquiries, POST /me/enquiries, GET /me/privacy, PUT /me/consent, POST /me/erasure-request,
    DELETE /me/erasure-request, GET /site, GET /search, GET /terms, GET /classes, GET /free-days, POST /devices,
    POST /devices/resume, POST /devices/keys, POST /entries, POST /codes/typed, POST /sync, GET /live, GET /receipts, GET /me/children, GET /excuses`,
  ],
  [
    STAFF,
    `POST /invitations, GET /courses, POST /courses, POST /classes, POST /marks, GET /points,
    POST /changes, GET /roll-rules, GET /timetable/structure, GET /school-day, GET /students, GET /warning-rules,
    GET /warnings`,
  ],
  [
    SUPERVISORS,
    `POST /school-years, POST /study-plans, POST /shifts, GET /timetable/unattached-classes, GET /board, GET /board/live,
    GET /inconsistencies, GET /day-rules, GET /site-report, GET /site-report/export`,
  ],
  [
    OWN_SUPERVISORS,
    `PUT /people/:id/guardians, POST /people/:id/guardians, PUT /sessions/:id/seen, PUT /school-years/:id,
    DELETE /school-years/:id, PUT /study-plans/:id, PUT /shifts/:id, POST /school-years/:id/home-groups,
    PUT /home-groups/:id, DELETE /home-groups/:id, GET /home-groups/:id/members, POST /home-groups/:id/members,
    POST /home-groups/:id/leavers, POST /home-groups/:id/classes, PUT /timetable/classes/:id,
    DELETE /timetable/classes/:id, POST /timetable-slots, PUT /timetable-slots/:id, DELETE /timetable-slots/:id,
    POST /school-years/:id/timetable, GET /school-years/:id/timetable, POST /school-years/:id/sessions,
    POST /school-years/:id/rollover, POST /school-years/:id/timetable/preview`,
  ],
  [OWN_STAFF, `GET /school-years/:id/home-groups, GET /home-groups/:id, POST /openings`],
  [FAMILY_AND_MANAGERS, `GET /people/:id/card, GET /people/:id/lessons, POST /people/:id/excuses`],
  [STUDENTS, `GET /open-classes, POST /me/classes`],
  [
    ADMINISTRATORS,
    `GET /people, POST /people, GET /sign-in-policy, PUT /sign-in-policy, PUT /sign-up-policy, GET /applicants,
    GET /identity-providers, POST /identity-providers, GET /tokens, POST /tokens, PUT /site, PUT /site/settings,
    GET /first-steps, PUT /first-steps,
    PUT /site/logo, DELETE /site/logo, PUT /points, POST /ledger/verify, GET /ledger/export,
    GET /announcements, POST /announcements, GET /post, POST /post/test, POST /post/retry, GET /enquiries,
    GET /audit, GET /audit/export, POST /audit/verify, GET /statistics, GET /statistics/export, GET /privacy,
    POST /privacy-notice, PUT /retention, PUT /roll-rules, PUT /day-rules,
    PUT /warning-rules`,
  ],
  [
    OWN_ADMINISTRATOR,
    `PUT /people/:id/roles, PUT /people/:id/archived, PUT /people/:id/suspended, POST /people/:id/erase,
    POST /people/:id/erasure-request/decline, POST /applicants/:id/approve, DELETE /applicants/:id,
    PUT /identity-providers/:id, POST /identity-providers/:id/remove, DELETE /tokens/:id,
    DELETE /announcements/:id, POST /enquiries/:id/answer, PUT /enquiries/:id/closed`,
  ],
  [
    MANAGERS,
    `GET /people/:id/account, PUT /people/:id, PATCH /courses/:id, PATCH /classes/:id, POST /classes/:id/groups,
    PATCH /groups/:id, POST /classes/:id/group-moves, GET /classes/:id/members, POST /classes/:id/members,
    POST /classes/:id/enrolments, PUT /enrolments/:id, POST /classes/:id/roster, POST /classes/:id/roster/preview,
    POST /classes/:id/sessions, PATCH /sessions/:id, POST /classes/:id/timetable, POST /free-days, DELETE /free-days/:id,
    GET /sessions/:id, GET /sessions/:id/code-secret, POST /scan-failures, GET /entries/:id/photo,
    GET /classes/:id/devices, GET /classes/:id/check-in, PUT /classes/:id/check-in, GET /classes/:code/export,
    GET /classes/:code/blank-sheet, GET /classes/:id/points, PUT /classes/:id/points,
    GET /people/:id/guardians, PUT /excuses/:id/decision, GET /people/:id/follow-ups, POST /people/:id/follow-ups,
    DELETE /follow-ups/:id, GET /classes/:id/access-codes, PUT /classes/:id/access-codes`,
  ],
  [
    CARERS,
    `GET /people/:id, GET /people/:id/photo, PUT /people/:id/photo, DELETE /people/:id/photo, GET /people/:id/report,
    GET /people/:id/devices`,
  ],
  [MEMBERS, `GET /classes/:id, GET /classes/:id/sessions, GET /classes/:code/report, GET /classes/:id/membership`],
  [OWNER_AND_ADMINISTRATOR, `GET /people/:id/logins, DELETE /logins/:id, DELETE /devices/:id, GET /people/:id/data`],
  [OWNER, `DELETE /passkeys/:id, DELETE /excuses/:id, DELETE /classes/:id/membership`],
];

export const WHO_MAY = Object.fromEntries(
  TABLE.flatMap(([callers, routes]) => routes.split(/,\s+/).map((name) => [name, callers])),
);
