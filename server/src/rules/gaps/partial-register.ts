import { describeLosses, lossesOf } from '../../register/losses';
import { counted } from '../../text/phrases';
import { example } from '../example';
import type { ApplicationRule, Fault } from '../rule';
import { NO_REGISTER, wholeExtractOf } from './extract';
import { unseenInFormat1 } from './old-snapshot';

export const partialRegister: ApplicationRule = {
  id: 'partial-register',
  title: 'Partial register',
  clause: '',
  summary: 'The register has lost rows, or is a snapshot that lacks what a rule needs.',
  checks: `A station that the register has lost looks like a free channel. So there is a warning when:

- An extract that is not marked fictional has under 100,000 devices. A whole one has about 2.1 million.
- Over 5% of the paging licences in force have no device.
- Over 5% of the stations, and more than ten, name a site, a licence or an antenna that the extract lacks.
- The register is a snapshot of format 1, and a rule could not look for something that bears on this application.

A smaller loss is a note, and so is a lack of devices for over 5% of the land mobile licences. To mend any of them, use
**Download Latest Register** in the editor, or \`paging-licence register download\`.`,
  reading: `The figures are our choice. Only a loss that leaves a trace can be seen: a licence that is gone with all of its
devices leaves none. An antenna counts only where an EIRP has to be worked out from its gain.

Format 1 has every station only from 102 to 196 MHz, and has no lapsed stations and no transmitter powers. So it cannot
show all the receivers at a site that is in use, the wide transmitters near an interior one in another band, where a
recently expired licence was, or whether a \`power\` is as registered.`,
  examples: {
    failing: { ...example({}), extract: { date: '2026-08-15', devices: 455 } },
    passing: { ...example({}), extract: wholeExtractOf('2026-08-15') },
  },
  check(environment) {
    const { register } = environment;
    if (!register) return NO_REGISTER;
    const losses = lossesOf(register);
    const isSerious = losses.some((loss) => loss.isSerious);
    const unseen = unseenInFormat1(register, environment);
    const faults: Fault[] = [];
    const add = (severity: Fault['severity'], message: string): number =>
      faults.push({ severity, at: ['register'], inApplication: true, message });
    if (losses.length > 0) {
      const advice = isSerious
        ? 'conflicts may be missed; download or import the whole extract'
        : 'a conflict with one of those would be missed; if you have edited the extract, import it whole';
      add(isSerious ? 'warning' : 'info', `${describeLosses(losses)}, so ${advice}`);
    }
    if (unseen) add('warning', unseen);
    const { devices, pagingLicences } = register.census;
    const size = `The register has ${counted(devices, 'device')} and ${counted(pagingLicences, 'paging licence')} in force`;
    return { applies: true, faults, evidence: () => (faults.length > 0 ? `${size}.` : `${size}, and shows no loss.`) };
  },
};
