import { z } from 'zod';
import { clipped } from '#core/fields';
import type { PersonDetails } from '#features/people/domain';
import { emailIn, splitName } from '#features/rosters/domain';

// What a platform says in a launch, and in a roster.

const LTI = 'https://purl.imsglobal.org/spec/lti/claim';
const MEMBERSHIP = 'http://purl.imsglobal.org/vocab/lis/v2/membership';

const text = z.union([z.string(), z.number().transform(String)]);
const optional = text.nullish().catch(null);
const address = z
  .url({ protocol: /^https?$/ })
  .max(2000)
  .nullish()
  .catch(null);
const opaqueId = text.pipe(z.string().regex(/^[^\p{Cc}]{1,255}$/u));
const names = { name: optional, given_name: optional, family_name: optional, email: optional };

export interface PlatformUser {
  subject: string;
  details: PersonDetails;
  role?: 'teacher' | 'student';
}

/** Only a role in the course counts: an instructor of the institution may be a student here. */
function roleAmong(roles: readonly string[]): PlatformUser['role'] {
  const own = roles.map((role) => role.replace(MEMBERSHIP, '').replace(/^[#/]/, ''));
  if (own.some((role) => /^(Instructor(#\w+)?|TeachingAssistant)$/.test(role))) return 'teacher';

  return own.some((role) => /^Learner(#\w+)?$/.test(role)) ? 'student' : undefined;
}

/** A platform may be set to share no name. */
function userOf(
  subject: string,
  roles: readonly string[],
  given: z.infer<z.ZodObject<typeof names>>,
  sourcedId?: string | null,
): PlatformUser {
  const email = emailIn(clipped(given.email ?? '', 254));
  const { givenName, familyName } =
    given.given_name || given.family_name
      ? { givenName: given.given_name ?? '', familyName: given.family_name ?? '' }
      : splitName(clipped(given.name || email || sourcedId || subject, 120));

  return {
    subject,
    role: roleAmong(roles),
    details: {
      givenName: clipped(givenName, 120),
      familyName: clipped(familyName, 120),
      email,
      externalId: clipped(sourcedId ?? '', 120) || null,
      username: null,
    },
  };
}

export const launchMessage = z
  .object({
    ...names,
    sub: opaqueId,
    [`${LTI}/version` as const]: z.literal('1.3.0'),
    [`${LTI}/message_type` as const]: z.literal('LtiResourceLinkRequest'),
    [`${LTI}/deployment_id` as const]: opaqueId,
    [`${LTI}/resource_link` as const]: z.object({ id: opaqueId }),
    [`${LTI}/roles` as const]: z.array(z.string()),
    [`${LTI}/context` as const]: z.object({ id: opaqueId, label: optional, title: optional }).optional(),
    [`${LTI}/lis` as const]: z.object({ person_sourcedid: optional }).optional().catch(undefined),
    'https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice': z
      .object({ context_memberships_url: address })
      .optional(),
    'https://purl.imsglobal.org/spec/lti-ags/claim/endpoint': z
      .object({ lineitems: address, lineitem: address })
      .optional(),
  })
  .transform((claims) => {
    const [course, grades] = [
      claims[`${LTI}/context`],
      claims['https://purl.imsglobal.org/spec/lti-ags/claim/endpoint'],
    ];

    return {
      deploymentId: claims[`${LTI}/deployment_id`],
      user: userOf(claims.sub, claims[`${LTI}/roles`], claims, claims[`${LTI}/lis`]?.person_sourcedid),
      course: course && {
        id: course.id,
        code: clipped(course.label || course.title || course.id, 60),
        name: clipped(course.title || course.label || course.id, 160),
      },
      services: {
        rosterUrl:
          claims['https://purl.imsglobal.org/spec/lti-nrps/claim/namesroleservice']?.context_memberships_url ?? null,
        columnsUrl: grades?.lineitems ?? null,
        columnUrl: grades?.lineitem ?? null,
      },
    };
  });
export type Launch = z.infer<typeof launchMessage>;

export const rosterPage = z
  .object({
    members: z.array(
      z.object({
        ...names,
        user_id: opaqueId,
        roles: z.array(z.string()),
        status: optional,
        lis_person_sourcedid: optional,
      }),
    ),
  })
  .transform(({ members }) =>
    members
      .filter(({ status }) => (status ?? 'Active') === 'Active')
      .map((member) => userOf(member.user_id, member.roles, member, member.lis_person_sourcedid)),
  );

export const gradeColumn = z.object({ id: z.url({ protocol: /^https?$/ }), resourceId: optional });
