import { TRANSMITTER_TYPES } from '../../application/model';
import { licenceMeant } from '../environment/licences';
import { APPLICANT_CLIENT, APPLICANTS, example, north } from '../example';
import { defineRule, failed, IDENTITY_KEYS, lacking, notApplicable, passed } from '../rule';
import { useCurrentIssue, whyNotApplicants } from './licence-problem';

const existing = { frequencyHz: 148_212_500, position: north(0), eirpW: 250 };
const options = { applicant: { client: APPLICANT_CLIENT }, stations: [{ ...existing, ...APPLICANTS }] };

export const unverifiedLicence = defineRule({
  id: 'unverified-licence',
  title: 'Licence not verified',
  clause: '',
  summary: "The register does not show this licence as the applicant's.",
  checks: `An error unless \`licence\` is the applicant's in the register, and in force. Until then it has no effect. A number
with no suffix means the current licence, and one with an earlier suffix has a fix.`,
  reading: 'What a verified licence excuses is under `varies-assignment`.',
  examples: {
    failing: example({ licence: '9000999/1' }, options),
    passing: example({ licence: '9000101/1' }, options),
  },
  appliesTo: TRANSMITTER_TYPES,
  needs: [],
  reads: ['licence', ...IDENTITY_KEYS],
  kind: 'form',
  check({ entry, assignment, unchanged }, environment) {
    const { register, applicant } = environment;
    const number = entry.licence;
    if (number === undefined) return notApplicable('This is a new assignment.');
    if (!register) return lacking('register');
    const problem = whyNotApplicants(number, register, applicant);
    if (problem)
      return failed({
        severity: 'error',
        at: ['licence'],
        message: `${problem}, so this is checked as a new assignment`,
        remedies: () => useCurrentIssue(number, ['licence'], environment),
      });
    return passed(() => {
      const licence = licenceMeant(number, register);
      const held = `Licence ${licence?.number ?? number} is the applicant's`;
      if (licence?.provisional)
        return `${held}, but is not yet granted (${licence.status}), so this is checked as new.`;
      if (unchanged) return `${held}. This transmitter continues it unchanged.`;
      return `${held}. This transmitter ${assignment.row ? 'varies' : 'adds to'} it, so is checked as a new assignment.`;
    });
  },
});
