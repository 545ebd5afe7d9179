import { TRANSMITTER_TYPES } from '../../application/model';
import { APPLICANT_CLIENT, APPLICANTS, example, north } from '../example';
import { defineRule, failed, IDENTITY_KEYS, lacking, notApplicable, passed } from '../rule';
import { whyNotApplicants } from './licence-problem';

const existing = { frequencyHz: 148_212_500, position: north(0), eirpW: 250 };
const options = { applicant: { client: APPLICANT_CLIENT }, stations: [{ ...existing, ...APPLICANTS }] };

export const unverifiedLicence = defineRule({
  id: 'unverified-licence',
  title: 'Licence not verified',
  clause: '',
  summary: "The register does not show this licence as the applicant's.",
  checks: "An error unless `licence` is the applicant's in the register, and in force. Until then it has no effect.",
  reading: `The row of the register that an entry continues or varies is no conflict. A transmitter is **unchanged** when its
licence has one on the same frequency, within 200 m, at no lower EIRP. The RALI binds new assignments, so an unchanged
transmitter's errors of channel, power, siting and coordination become information that says so. This is how existing
1000 W and legacy-channel stations continue.`,
  examples: {
    failing: example({ licence: '9000999/1' }, options),
    passing: example({ licence: '9000101/1' }, options),
  },
  appliesTo: TRANSMITTER_TYPES,
  needs: [],
  reads: ['licence', ...IDENTITY_KEYS],
  kind: 'form',
  check({ entry, unchanged }, { register, applicant }) {
    const number = entry.licence;
    if (number === undefined) return notApplicable('This is a new assignment.');
    if (!register) return lacking('register');
    const problem = whyNotApplicants(number, register.licence(number), applicant);
    if (problem)
      return failed({
        severity: 'error',
        at: ['licence'],
        message: `${problem}, so this is checked as a new assignment`,
      });
    const effect = unchanged ? 'continues it unchanged' : 'varies it, so is checked as a new assignment';
    return passed(() => `Licence ${number} is the applicant's. This transmitter ${effect}.`);
  },
});
