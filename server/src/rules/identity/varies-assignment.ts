import { TRANSMITTER_TYPES } from '../../application/model';
import type { Path } from '../../dialect/source';
import { formatFrequency } from '../../radio/format';
import type { Station } from '../../register/station';
import { firstFew } from '../../text/phrases';
import { rowsInDoubt } from '../environment/existing';
import { placeName } from '../environment/party';
import type { FieldChange, Proposal } from '../environment/proposal';
import { APPLICANT_CLIENT, APPLICANTS, example, north } from '../example';
import { defineRule, failed, IDENTITY_KEYS, lacking, notApplicable, passed } from '../rule';

const MOST_NAMED = 3;

const existing = { frequencyHz: 148_212_500, position: north(0), eirpW: 250, ...APPLICANTS };
const options = { applicant: { client: APPLICANT_CLIENT }, stations: [existing] };

export const variesAssignment = defineRule({
  id: 'varies-assignment',
  title: 'Varies an existing assignment',
  clause: '',
  summary: 'The transmitter changes or replaces one that its licence has in the register.',
  checks: `A note that gives each changed field as registered and as sought: the type, frequency, site, EIRP, power, bandwidth,
emission and antenna height. It says when the registered EIRP was derived from a power, or assumed.`,
  reading: `An entry **continues** a row of its \`licence\` that has its type and frequency, within 200 m. One row is continued by
one entry, the nearest. An entry that continues none **replaces** a row where it is plain which is meant, and that row
no longer counts as a station. Where it could be any of several, they all still count, and the note names them. A preliminary or provisional licence has no row to continue.

A continuing entry is **unchanged** unless it exceeds its row in EIRP, power, bandwidth, the emission's bandwidth, or
antenna height by over 1 m. Only what both give is compared, and a height of 0 in the register is unknown. Any other
entry is judged as new, and so is one that would radiate over 8.3 W from an antenna in place of a leaky feeder.

The RALI binds new assignments. So a finding on an unchanged entry becomes a note, but only if the row as registered,
at its registered position, brings that finding against that station too. An assumed EIRP excuses no \`excess-power\`,
and nothing excuses \`primary-status-unavailable\`. A product made with a new or varied transmitter stays, as a warning.`,
  examples: {
    failing: example({ licence: '9000101/1', eirp: '400 W' }, options),
    passing: example({ licence: '9000101/1' }, options),
  },
  appliesTo: TRANSMITTER_TYPES,
  needs: [],
  reads: ['licence', ...IDENTITY_KEYS],
  kind: 'paperwork',
  check(transmitter, environment) {
    const { entry, assignment, unchanged } = transmitter;
    const { status, row, changes } = assignment;
    if (entry.licence === undefined) return notApplicable('This is a new assignment.');
    if (!environment.register) return lacking('register');
    const inDoubt = rowsInDoubt(transmitter, environment);
    if (inDoubt.length > 0) return failed({ severity: 'info', at: ['licence'], message: describeDoubt(inDoubt) });
    if (!row || status === 'new')
      return notApplicable('It continues no row of the register, so it is a new assignment.');
    const registered = describeRow(row);
    if (status === 'continuing') return passed(() => `It continues ${registered}, as registered.`);
    const [first] = changes;
    if (!first) return lacking('value');

    const fields = changes.map((change) => `${change.label} from ${change.registered} to ${change.sought}`).join('; ');
    const replaces = changes.some(({ field, exceeds }) => exceeds && (field === 'frequency' || field === 'site'));
    const effect = unchanged ? 'It exceeds the row in nothing, so it counts as unchanged' : 'It is judged as new';
    const advice = replaces ? ', and the registered one is taken to close. If that stays on the air, list it too' : '';
    const message = `This varies ${registered} under licence ${row.licence}: ${fields}. ${effect}${advice}`;
    return failed({ severity: 'info', at: keyOf(first, transmitter), message });
  },
});

function describeRow(row: Station): string {
  return `${formatFrequency(row.frequencyHz)} at ${placeName(row)}`;
}

function describeDoubt(rows: readonly Station[]): string {
  const choices = firstFew([...new Set(rows.map(describeRow))], MOST_NAMED);
  return `This continues none of its licence's transmitters, and the file does not list ${choices}. It is judged as new, with those still on the air. If it replaces one, list the others`;
}

/** The note goes on the one value that changed, or else on the licence. */
function keyOf({ field }: FieldChange, { assignment, entry, eirp }: Proposal): Path {
  if (assignment.changes.length > 1 || (field === 'frequency' && entry.frequencyHz === undefined)) return ['licence'];
  if (field === 'antenna') return entry.antenna.type ? ['antenna', 'type'] : ['licence'];
  if (field === 'eirp' && eirp?.basis === 'derived') return ['power'];
  return field === 'height' ? ['antenna', 'height'] : [field];
}
