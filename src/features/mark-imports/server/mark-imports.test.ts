import { describe, expect, it } from 'vitest';
import { addHistory } from '#test/school';
import { records, refusal, startSchool } from '#test/server';

const tabbed = (...rows) => rows.map((row) => row.replaceAll('|', '\t')).join('\r\n');

async function start() {
  const school = await startSchool();
  const bio = await school.addClass('BIO');
  const [ana, bruno] = bio.students;
  await school.admin.on('PUT /people/:id', ana, { ...ana, externalId: '007', email: 'ana@school.example' });
  await school.admin.on('PUT /people/:id', bruno, { ...bruno, username: 'bbello' });

  const send = (file, query, { id, teacher } = bio) =>
    teacher.on('POST /classes/:id/mark-imports', { id }, new Blob([file]), query);
  const statuses = async (code = 'BIO') =>
    Object.fromEntries(
      (await school.report(code)).people.map(({ name, statuses }) => [name.split(' ')[0], statuses.join()]),
    );

  return { ...school, bio, send, statuses };
}

const codes = ({ skipped }) => skipped.map(({ row, reason }) => `${row} ${reason.code}`);

describe('from Moodle', () => {
  const REPORT = tabbed(
    'Course|Biology',
    'Group|All participants',
    '',
    'Last name|First name|Groups|Student ID|ID number|Email address|2 Feb 2026 9.00AM All students||3 Feb 2026 1.30PM All students Cells|4 Feb 2026 12.00PM Lab A|5 Feb 2026 9.00AM All students|6 Feb 2026 9.00AM All students|P|L|E|A|Taken sessions|Points|Percentage',
    'Alba|Ana|Lab A|31|007|ana@school.example|P (2/2)|Brought a note|L (1/2)|E (1/2)|A (0/2)|?|1|1|1|1|4|4 / 8|50.0',
    'Diaz|Dora|Lab B|32|008|dora@school.example|User enrolment starts 03.02.2026||P (2/2)||X2 (1/2)|User enrolment ends 05.02.2026|1|0|0|0|2|3 / 4|75.0',
  );

  it('a report brings its people, sessions and marks, and the percentages are Moodle’s', async () => {
    const { send, report, stored, context, bio } = await start();
    const before = await records(context);
    const { result } = await bio.teacher.on('POST /classes/:id/mark-imports/preview', bio, new Blob([REPORT]));
    expect([result.format, codes(result), await records(context)]).toEqual([
      'moodle-report',
      ['6 marks-unknown-status'],
      before,
    ]);

    expect(await send(REPORT, { statuses: ['X2=late'], moodlePoints: true })).toMatchObject({
      recorded: 6,
      skipped: [],
      counts: { sessions: 5, enrolled: 1 },
    });
    const { people, sessions } = await report('BIO');
    expect(people.map(({ externalId, percent }) => [externalId, percent])).toEqual([
      ['007', 50],
      [null, null],
      [null, null],
      ['008', 75],
    ]);
    expect(sessions.slice(1, 3)).toMatchObject([
      { startsAt: '2026-02-03T12:30:00.000Z', topic: 'Cells', groupId: null },
      { startsAt: '2026-02-04T11:00:00.000Z', groupId: expect.any(String) },
    ]);

    const entries = await stored('entries');
    expect([await send(REPORT, { statuses: ['X2=late'] }), await stored('entries')]).toMatchObject([
      { recorded: 0, unchanged: 6 },
      entries,
    ]);
  });

  it('a report keeps apart a sister with the same address, and two sessions that begin together', async () => {
    const { send, statuses } = await start();
    const file = tabbed(
      'Last name|First name|ID number|Email address|2 Feb 2026 9.00AM All students|2 Feb 2026 9.00AM All students',
      'Alba|Eva|009|ana@school.example|L (1/2)|L (1/2)',
      'Alba|Ana|007|ana@school.example|P (2/2)|A (0/2)',
    );
    await send(file);

    expect([(await statuses()).Ana, (await send(file)).recorded]).toEqual(['present,absent,', 0]);
  });

  it('a list of sessions repeats, for each of its groups, and only for this course', async () => {
    const { send, stored } = await start();
    const result = await send(
      [
        'course,groups,sessiondate,from,to,description,repeaton,repeatevery,repeatuntil',
        'BIO,A;B,2026-03-23,10:00,11:30,<p>Lab</p>,"Mon, Thu",2,2026-04-06',
        'BIO,,2026-03-02,09:00,09:50',
        'CHE,,2026-03-03,09:00,10:00',
        'BIO,,tomorrow,09:00,10:00',
      ].join('\n'),
    );

    expect([result.counts.sessions, codes(result)]).toEqual([6, ['4 marks-other-course', '5 marks-bad-time']]);
    expect(
      [
        ...new Set(
          (await stored('sessions')).filter(({ topic }) => topic === 'Lab').map(({ endsAt }) => endsAt.slice(5, 16)),
        ),
      ].sort(),
    ).toEqual(['03-23T10:30', '03-26T10:30', '04-06T09:30']);
  });

  it('the marks of a session go by status or by scan time, and a person’s first row counts', async () => {
    const { send, statuses, bio } = await start();
    const file = 'user,status\nANA@school.example,L\nBBello,E\n7,P\nnobody,P';

    expect(await refusal(send(file))).toBe('marks-need-session');
    expect(codes(await send(file, { session: bio.session.id }))).toEqual([
      '4 marks-repeated-person',
      '5 marks-unknown-person',
    ]);
    expect(await statuses()).toEqual({ Ana: 'late', Bruno: 'excused', Carla: '' });

    await send('username,scantime\n007,2026-03-02 08:55\nbbello,2026-03-02 09:40:10');
    expect(await statuses()).toEqual({ Ana: 'present', Bruno: 'very-late', Carla: '' });
  });
});

describe('an import', () => {
  const FILE = 'idnumber,status\n007,A';

  it('leaves a mark that someone made, unless it is told to correct it', async () => {
    const { send, statuses, mark, bio } = await start();
    await mark(bio.session, bio.students[0], 'late');

    expect([codes(await send(FILE, { session: '2026-03-02T09:00' })), (await statuses()).Ana]).toEqual([
      ['2 marks-kept'],
      'late',
    ]);
    await send(FILE, { session: '2026-03-02T09:00', replace: true });
    expect((await statuses()).Ana).toBe('absent');
  });

  it('is held to the teachers’ time for changes, but for an administrator’s', async () => {
    const { send, admin, clock, bio } = await start();
    await admin.call('PUT /roll-rules', { body: { editMinutes: 0, acceptsDelayed: true, offersLate: true } });
    clock.now = '2026-03-02T12:00:00.000Z';

    expect(codes(await send(FILE, { session: bio.session.id }))).toEqual(['2 edit-time-over']);
    expect((await send(FILE, { session: bio.session.id }, { ...bio, teacher: admin })).recorded).toBe(1);
  });

  it('gives back a make-up from our own export, and finds a session of another zone again', async () => {
    const { send, report, addSession, bio } = await start();
    await send('ID,Name,2026-02-02 09:00 AM,2026-02-03 09:00 PM\n010,Gil Gray,Absent (made up),Present');
    expect((await report('BIO')).people.at(-1)).toMatchObject({ name: 'Gil Gray', percent: 100 });

    await addSession(bio.id, { day: '2026-02-10', zone: 'Asia/Tokyo' });
    expect((await send('ID,Name,2026-02-10 09:00\n010,Gil Gray,Late')).counts).toEqual({ marks: 1, skipped: 0 });
  });

  it('refuses another kind of table', async () => {
    expect(await refusal((await start()).send('ID,Name,March 2026\n007,Ana Alba,50'))).toBe('marks-file-unknown');
  });

  it.each([
    ['en', 'csv'],
    ['es', 'csv'],
    ['en', 'xlsx'],
    ['es', 'xlsx'],
  ])('reads back our own export, in %s as %s', async (language, format) => {
    const [from, to] = [await start(), await startSchool()];
    await from.admin.on('PUT /people/:id', from.bio.students[2], { givenName: '=Carla', familyName: 'Cruz' });
    await addHistory(from, from.bio, from.bio.students[0], [
      'present',
      'absent',
      'late',
      'very-late',
      'not-applicable',
      'excused',
      'exempt',
    ]);
    await from.mark(from.bio.session, from.bio.students[2], 'late');
    const file = await from.admin.call('GET /classes/:code/export', {
      params: { code: 'BIO' },
      query: { language, format },
    });
    const shown = async (school) =>
      (await school.report('BIO')).people.map(({ externalId, name, statuses, percent }) => ({
        externalId,
        name,
        statuses,
        percent,
      }));

    expect((await from.send(file, {}, await to.addClass('BIO', []))).skipped).toEqual([]);
    expect(await shown(to)).toEqual(await shown(from));
  });
});

describe('a meeting', () => {
  const ZOOM = [
    'Meeting ID,Topic,Start Time,End Time,User Email,Duration (Minutes),Participants',
    '1,Biology,03/02/2026 08:50:00 AM,03/02/2026 09:40:00 AM,t@school.example,50,5',
    '',
    'Name (Original Name),User Email,Join Time,Leave Time,Duration (Minutes),Guest,In Waiting Room',
    'Teacher BIO,,03/02/2026 08:50:00 AM,03/02/2026 09:40:00 AM,50,No,No',
    'Anita,ana@school.example,03/02/2026 08:55:00 AM,03/02/2026 09:15:00 AM,20,No,No',
    'Anita,ana@school.example,03/02/2026 09:20:00 AM,03/02/2026 09:40:00 AM,20,No,No',
    'bb (Bello Bruno),,03/02/2026 09:00:00 AM,03/02/2026 09:20:00 AM,20,Yes,No',
    'Bruno Bello,,03/02/2026 09:05:00 AM,03/02/2026 09:22:00 AM,17,Yes,No',
    'Bruno Bello,,03/02/2026 09:22:00 AM,03/02/2026 09:40:00 AM,18,Yes,Yes',
    'iPhone,,03/02/2026 09:00:00 AM,03/02/2026 09:40:00 AM,40,Yes,No',
  ].join('\n');

  const minutes = ({ meeting }) => meeting.people.map(({ minutes, status }) => `${minutes} ${status}`);

  it('in Zoom merges rejoins and second devices, and remembers who a name is', async () => {
    const { send, statuses, bio } = await start();
    const first = await send(ZOOM);
    expect([minutes(first), first.meeting.minutes, first.meeting.names]).toMatchObject([
      ['35 present', '22 late', '0 absent'],
      40,
      [{ name: 'iPhone', personId: null }],
    ]);

    await send(ZOOM, { matches: [`${first.meeting.names[0].key}=${bio.students[2].id}`] });
    expect(await statuses()).toEqual({ Ana: 'present', Bruno: 'late', Carla: 'present' });
    expect(await send(ZOOM)).toMatchObject({ recorded: 0, unchanged: 3, skipped: [] });
  });

  it('is not given to its host, nor to one of two groups that meet at once', async () => {
    const { send, addSession, bio } = await start();
    const file =
      'Topic,Host name,Host email,Start time,Name (original name),Email,Join time,Leave time\nBio,Teacher BIO,t@school.example,2026-03-02 09:00:00,Anita,ana@school.example,2026-03-02 09:00:00,2026-03-02 09:50:00';
    expect(minutes(await send(file))[0]).toBe('50 present');

    await addSession(bio.id, { groupId: (await bio.teacher.on('POST /classes/:id/groups', bio, { name: 'B' })).id });
    expect(await refusal(send(file))).toBe('marks-need-session');
  });

  it('is not judged in the wrong zone, or on a date that could be either', async () => {
    const { send } = await start();

    expect(await refusal(send(ZOOM, { zone: 'America/New_York' }))).toBe('marks-outside-session');
    expect(await refusal(send(ZOOM.replaceAll('03/02', '01/02')))).toBe('dates-ambiguous');
    expect((await send(ZOOM.replaceAll('03/02', '01/02'), { dateOrder: 'day-first' })).meeting.startsAt).toBe(
      '2026-02-01T07:50:00.000Z',
    );
  });

  it.each([
    [
      'with its activities',
      [
        '1. Summary',
        'Meeting title|Biology',
        'Meeting duration|50m',
        '',
        '2. Participants',
        'Name|First Join|Last Leave|In-Meeting Duration|Email|Role',
        'Alba, Ana|3/2/26, 9:00:00 AM|3/2/26, 9:50:00 AM|59m|ana@school.example|Attendee',
        '',
        '3. In-Meeting Activities',
        'Name|Join Time|Leave Time|Duration|Email|Role',
        'Alba, Ana|3/2/26, 9:00:00 AM|3/2/26, 9:10:00 AM|10m|ana@school.example|Attendee',
        'Alba, Ana|3/2/26, 9:30:00 AM|3/2/26, 9:50:00 AM|20m|ana@school.example|Attendee',
        '',
        '4. Meeting Engagement',
        'Name|Engagement Type|Time',
      ],
    ],
    [
      'in Spanish, with totals',
      [
        '1. Resumen',
        '',
        '2. Participantes',
        'Nombre|Primera entrada|Última salida|Duración de la reunión|Correo electrónico|Rol',
        'Ana Alba (Invitado)|2/3/26, 9:00:00 a. m.|2/3/26, 9:50:00 a. m.|29 min 58 s||Asistente',
      ],
    ],
    [
      'as a list of comings and goings',
      [
        'Full Name|User Action|Timestamp',
        'Ana Alba|Joined|3/2/2026, 9:00:00 AM',
        'Ana Alba|Left|3/2/2026, 9:10:00 AM',
        'Ana Alba|Joined|3/2/2026, 9:30:00 AM',
      ],
    ],
  ])('in Teams is read %s', async (_, rows) => {
    const result = await (await start()).send(Buffer.from(`\ufeff${tabbed(...rows)}`, 'utf16le'));

    expect([minutes(result), result.skipped]).toEqual([['30 late', '0 absent', '0 absent'], []]);
  });
});
