import { WEATHER_CHANNEL_HZ } from '../../radio/figures';
import { formatFrequency } from '../../radio/format';
import type { Environment } from '../environment/environment';
import { licenceMeant } from '../environment/licences';
import type { Known } from '../environment/proposal';
import { APPLICANTS, APPLICANT_CLIENT, example, north } from '../example';
import { whyNotApplicants } from '../identity/licence-problem';
import { defineRule, failed, IDENTITY_KEYS, lacking, notApplicable, passed, type Check, type Remedy } from '../rule';

const KEY = ['applicant', 'marine-rescue-licence'];
const onWeatherChannel = { frequency: '148.0875 MHz' };
const weather = {
  service: 'weather',
  stations: [{ ...APPLICANTS, frequencyHz: 156_800_000, position: north(20), service: 'marine-rescue' }],
} as const;

export const marineRescueLicence = defineRule({
  id: 'marine-rescue-licence',
  title: 'Marine rescue licence',
  clause: '5.1',
  summary: 'A licensee on the weather channel must hold a marine rescue licence.',
  checks: `On 148.0875 MHz, an error if \`applicant.marine-rescue-licence\` is not given, or if the register does not show it
as the applicant's marine rescue licence, in force. For an existing assignment that is unchanged, a missing key is a note.`,
  reading: 'That the service runs together with the marine rescue station is for the engineer to confirm.',
  examples: {
    failing: example(onWeatherChannel, { ...weather, applicant: { client: APPLICANT_CLIENT } }),
    passing: example(onWeatherChannel, {
      ...weather,
      applicant: { client: APPLICANT_CLIENT, 'marine-rescue-licence': '9000101/1' },
    }),
  },
  appliesTo: ['main', 'supplementary'],
  needs: ['frequencyHz'],
  reads: [...IDENTITY_KEYS, KEY.join('.')],
  kind: 'paperwork',
  check,
  barsMove: check,
});

function check({ frequencyHz, unchanged }: Known<'frequencyHz'>, environment: Environment): Check {
  if (frequencyHz !== WEATHER_CHANNEL_HZ) return notApplicable('This is not the weather channel.');
  const number = environment.application.applicant.marineRescueLicence;
  const need = `a licensee on ${formatFrequency(WEATHER_CHANNEL_HZ)} must hold a marine rescue licence`;
  const fault = { severity: 'error', remedies: () => ownLicences(environment) } as const;
  if (number === undefined) {
    const message = `"applicant.marine-rescue-licence" is not given; ${need}`;
    // Nothing is being assigned. A number that is given and wrong is the file's own fault, and stays an error.
    return unchanged
      ? failed({
          ...fault,
          severity: 'info',
          at: ['frequency'],
          message: `This existing assignment may continue unchanged, but ${message}`,
        })
      : failed({ ...fault, at: ['frequency'], message });
  }
  if (!environment.register) return lacking('register');
  const licence = licenceMeant(number, environment.register);
  const problem =
    whyNotApplicants(number, environment.register, environment.applicant) ??
    (licence?.isMarineRescue ? undefined : `Licence ${number} is not a marine rescue licence`);
  if (problem) return failed({ ...fault, at: KEY, inApplication: true, message: `${problem}; ${need}` });
  return passed(() => `Licence ${number} is the applicant's marine rescue licence (${licence?.status}).`);
}

function ownLicences({ applicant, register }: Environment): Remedy[] {
  return [...applicant.clients]
    .flatMap((client) => register?.licencesOf(client) ?? [])
    .filter((licence) => licence.inForce && licence.isMarineRescue)
    .slice(0, 3)
    .map(({ number }) => ({
      title: `Use the applicant's marine rescue licence ${number}`,
      inApplication: true,
      changes: [{ set: KEY, to: number }],
    }));
}
