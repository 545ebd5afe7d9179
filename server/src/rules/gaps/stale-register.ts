import { STALE_REGISTER_DAYS } from '../../radio/register-figures';
import { daysBetween, formatDate } from '../../register/description';
import { counted } from '../../text/phrases';
import { example } from '../example';
import { failed, notApplicable, passed, type ApplicationRule, type Check } from '../rule';
import { NO_REGISTER, wholeExtractOf } from './extract';

export const staleRegister: ApplicationRule = {
  id: 'stale-register',
  title: 'Old register',
  clause: '',
  summary: 'The register is over 30 days old.',
  checks: `A warning when the extract is over 30 days old, or has no date. A licence that was granted since is not in it. Get
today's with **Download Latest Register** in the editor, or \`paging-licence register download\`.`,
  reading: `The ACMA rebuilds its extract daily; the 30 days are our choice. A fictional register has no age. To repeat an
earlier check with the register that it used, give the day of that check with \`--as-at\`.`,
  examples: {
    failing: { ...example({}), extract: wholeExtractOf('2026-07-01') },
    passing: { ...example({}), extract: wholeExtractOf('2026-08-15') },
  },
  check({ register, today }) {
    if (!register) return NO_REGISTER;
    const { fictional, extractDate } = register.about;
    if (fictional) return notApplicable('A fictional register has no age.');
    if (extractDate === undefined) return stale('The register extract has no date, so its age is unknown');
    const days = daysBetween(extractDate, today);
    const dated = `The register extract of ${formatDate(extractDate)}`;
    if (days > STALE_REGISTER_DAYS) return stale(`${dated} is ${counted(days, 'day')} old`);
    return passed(() => `${dated} is not over ${STALE_REGISTER_DAYS} days old.`);
  },
};

function stale(age: string): Check {
  return failed({
    severity: 'warning',
    at: ['register'],
    inApplication: true,
    message: `${age}, and licences granted since are not checked; download the latest register`,
  });
}
