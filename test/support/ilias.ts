import { startLoopback } from './loopback';

// The SOAP server of ILIAS, as its source has it: one course (70) with one folder (71), and one tutor.

const CALLS = 'login logout getUserIdBySid getObjectsByTitle getFileXML addFile updateFile getCourseXML'.split(' ');
const DOCTYPE = '<?xml version="1.0"?><!DOCTYPE File PUBLIC "-//ILIAS//DTD//EN" "http://ilias.invalid/xml/ilias.dtd">';

export const TUTOR = { username: 'tutor', password: 'a<b&c' };
const ALUMNOS =
  'IdAlumno;DNI;Nombre;Apellidos;Grupo\n7;12345678Z;Lucía;Peña;A\n9;00000023T;Marco;Sanz;A\n12;X1234567L;Nora;Vidal;B\n15;11111111H;Omar;Ziani;';

const escaped = (text) => String(text).replace(/[&<>]/g, (sign) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;' })[sign]);
const plain = (text) => text.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code));
const base64 = (text) => Buffer.from(text).toString('base64');
const envelope = (body) =>
  `<?xml version="1.0"?><SOAP-ENV:Envelope xmlns:SOAP-ENV="http://schemas.xmlsoap.org/soap/envelope/" xmlns:ns1="urn:ilUserAdministration"><SOAP-ENV:Body>${body}</SOAP-ENV:Body></SOAP-ENV:Envelope>`;

function objectXml([id, { title, type = 'file', mayRead = true }]) {
  const path =
    '<Path><Element ref_id="1" type="root"/><Element ref_id="70" type="crs"/><Element ref_id="71" type="fold">Prácticas</Element></Path>';

  return `<Object type="${type}" obj_id="9${id}"><Title>${title}</Title><References ref_id="${id}" parent_id="71"><Operation>visible</Operation>${mayRead ? '<Operation>read</Operation>' : ''}${path}</References></Object>`;
}

function fileXml({ title, versions }, isOld) {
  const each = versions.map((text, place) =>
    isOld ? `<Version id="${place + 1}"/>` : `<Version version="${place + 1}" mode="PLAIN">${base64(text)}</Version>`,
  );
  const content = isOld ? `<Content mode="PLAIN">${base64(versions.at(-1))}</Content>` : '';

  return `${DOCTYPE}<File version="${versions.length}"><Filename>${title}</Filename>${content}<Versions>${[...each.slice(1), each[0]].join('')}</Versions></File>`;
}

/** `stores: false` answers success and keeps nothing. `losesAnswer` stores, and then fails. */
export async function startIlias() {
  const files = new Map([
    ['80', { title: 'alumnos.csv', versions: ['DNI;Nombre\n1;Stale', 'DNI;Nombre\n2;Staler', ALUMNOS] }],
    ['81', { title: 'alumnos.csv.bak', versions: [''] }],
    ['82', { title: 'alumnos.csv', type: 'role' }],
    ['83', { title: 'alumnos.csv', mayRead: false }],
  ]);
  const ilias = {
    files,
    isOld: false,
    stores: true,
    losesAnswer: false,
    hasSoap: true,
    sid: 'abc::campus',
    text: () => files.get('90')?.versions.at(-1),
  };

  function store(xml) {
    if (ilias.stores)
      files
        .get('90')
        .versions.push(Buffer.from(/<Content mode="PLAIN">(.*)<\/Content>/.exec(xml)[1], 'base64').toString());
    if (ilias.losesAnswer) throw new Error('Timeout');
  }

  const methods = {
    logout: () => true,
    getUserIdBySid: () => 6,
    getCourseXML: () => `<Course><MetaData><General><Title>Redes &amp; Sistemas</Title></General></MetaData></Course>`,
    getFileXML: (id) => fileXml(files.get(id), ilias.isOld),
    getObjectsByTitle(title) {
      const found = [...files].filter(([, file]) => file.title.includes(title));

      return found.length > 0 ? `${DOCTYPE}<Objects>${found.map(objectXml).join('')}</Objects>` : '';
    },
    addFile(folderId, xml) {
      if (folderId !== '71' || files.has('90')) throw new Error('No valid target given');
      files.set('90', { title: /<Title>(.*)<\/Title>/.exec(xml)[1], versions: [''] });
      store(xml);

      return 90;
    },
    updateFile: (_id, xml) => store(xml) ?? true,
  };

  function answer(name, [first, ...rest]) {
    if (name === 'login' && [first, ...rest].join() !== `campus,${TUTOR.username},${TUTOR.password}`)
      throw new Error('err_wrong_login');
    if (name === 'login') return ilias.sid;
    if (first !== ilias.sid) throw new Error('Session invalid');
    if (!ilias.hasSoap) throw new Error('SOAP is not enabled in ILIAS administration for this client');

    return methods[name](...rest);
  }

  const server = await startLoopback(({ url, headers, body }) => {
    if (url.pathname !== '/soap/server.php') return [404, '<html><body>Not found</body></html>'];
    if (url.searchParams.has('wsdl'))
      return [
        200,
        `<definitions><portType>${CALLS.map((name) => `<operation name="${name}"/>`).join('')}</portType></definitions>`,
      ];

    const [, name] = /^"urn:ilUserAdministration#(\w+)"$/.exec(headers.soapaction);
    try {
      const value = answer(
        name,
        [...body.matchAll(/xsi:type="xsd:\w+">([^<]*)</g)].map(([, text]) => plain(text)),
      );

      return [200, envelope(`<ns1:${name}Response><part>${escaped(value)}</part></ns1:${name}Response>`)];
    } catch (error) {
      return [
        500,
        envelope(
          `<SOAP-ENV:Fault><faultcode>Client</faultcode><faultstring>${error.message}</faultstring></SOAP-ENV:Fault>`,
        ),
      ];
    }
  });

  return Object.assign(ilias, server, { settings: { url: `${server.origin}/soap/server.php`, client: 'campus' } });
}
