import { strToU8, zipSync } from 'fflate';

const HEADERS = {
  orgs: 'sourcedId,status,name,type',
  academicSessions: 'sourcedId,status,title,type,startDate,endDate',
  courses: 'sourcedId,status,title,courseCode',
  classes: 'sourcedId,status,title,classCode,courseSourcedId,schoolSourcedId',
  users: 'sourcedId,status,givenName,familyName,role,orgSourcedIds,identifier,email,agentSourcedIds,password',
  roles: 'sourcedId,status,userSourcedId,role,orgSourcedId',
  enrollments: 'sourcedId,status,classSourcedId,userSourcedId,role,beginDate,endDate',
};

export const HILL = {
  orgs: ['hill,,Hill School,school'],
  academicSessions: ['year,,Whole year,term,2025-09-01,2026-07-01', 'spring,,Spring,semester,2026-01-12,2026-07-01'],
  courses: ['geo,,Geology,GEO'],
  classes: ['c1,,Geology 1,GEO-1,geo,hill'],
  users: [
    't1,,Tomás,Roca,teacher,hill,T9,tomas@hill.example',
    's1,,Iris,Núñez,student,hill,0071,,g1,hunter2-secret',
    's2,,Jon,Oak,student,hill,0072',
    'g1,,Gala,Núñez,parent,hill',
  ],
  enrollments: ['e0,,c1,t1,teacher', 'e1,,c1,s1,student', 'e2,,c1,s2,student'],
};

/** The files of a bundle, from the rows of each. */
export function bundleFiles(rows, mode = 'bulk') {
  const manifest = [
    'propertyName,value',
    'oneroster.version,1.2',
    ...Object.keys(HEADERS).map((name) => `file.${name},${rows[name] ? mode : 'absent'}`),
  ];
  const files = Object.entries(rows).map(([name, lines]) => [`${name}.csv`, [HEADERS[name], ...lines].join('\r\n')]);

  return { 'manifest.csv': manifest.join('\r\n'), ...Object.fromEntries(files) };
}

export const zipOf = (files) =>
  Buffer.from(zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)]))));

export const bundle = (rows, mode) => zipOf(bundleFiles(rows, mode));

/** A school of so many students, each in `each` classes of 25. */
export function largeSchool(count, each = 1) {
  const numbers = (length) => Array.from({ length }, (_, number) => number);
  const groups = Math.ceil(count / 25);

  return {
    orgs: HILL.orgs,
    classes: numbers(groups * each).map((number) => `k${number},,Class ${number},K${number},,hill`),
    users: numbers(count).map(
      (number) => `u${number},,Given${number},Family${number},student,hill,U${number},u${number}@hill.example`,
    ),
    enrollments: numbers(count).flatMap((number) =>
      numbers(each).map((turn) => `n${number}-${turn},,k${turn * groups + Math.floor(number / 25)},u${number},student`),
    ),
  };
}
