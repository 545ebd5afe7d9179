// The technical schedule, as a spreadsheet.
import type { Assessment, TransmitterAssessment } from '../assessment/assessment';
import { localityOf } from '../geography/locality';
import { FIELD_IDS, FIELD_LABELS, scheduleOf, type Field, type FieldId } from '../report/schedule';
import { conditionsOf, statusOf } from '../report/wording';
import { registerNote } from './register-note';
import { spreadsheet, type SheetRow } from './spreadsheet';

const UNITS: Partial<Record<FieldId, string>> = {
  frequency: 'MHz',
  bandwidth: 'kHz',
  latitude: 'GDA94',
  longitude: 'GDA94',
  gain: 'dBi',
  height: 'm',
  azimuth: 'degrees',
  feederLoss: 'dB',
};
/** As in the register, a power has its unit in a column beside it. */
const POWERS: readonly FieldId[] = ['power', 'eirp'];

const COLUMNS = [
  ...['Number', 'Transmitter', 'Type', 'Assignment', 'Licence'],
  ...FIELD_IDS.flatMap((id) => [headingOf(id), ...(POWERS.includes(id) ? [unitHeadingOf(id)] : [])]),
  ...['Locality', 'Conditions', 'Filtering', 'Notes', 'Not given', 'From the register', 'Derived'],
  ...['Transmitter verdict', 'Verdict', 'Applicant', 'Reference', 'Checked', 'Register'],
];

/** A row for each transmitter. A field that nothing gives is empty, and is named under "Not given". */
export function scheduleCsv(assessment: Assessment): string {
  const { application, verdict, sources, transmitters } = assessment;
  const common = {
    Verdict: verdict,
    Applicant: application.applicant.name,
    Reference: application.job.reference,
    Checked: `as at ${sources.today}`,
    Register: registerNote(assessment),
  };
  const rows = transmitters.map((transmitter) => rowOf(transmitter, assessment));
  return spreadsheet(
    COLUMNS,
    (rows.length > 0 ? rows : [{ Notes: 'No transmitters' }]).map((row) => ({ ...row, ...common })),
  );
}

function rowOf({ index, proposal, verdict }: TransmitterAssessment, { environment }: Assessment): SheetRow<string> {
  const { name, type, entry, position } = proposal;
  const schedule = scheduleOf(proposal);
  const labelsFrom = (source: Field['source'] | undefined): string =>
    FIELD_IDS.flatMap((id) => (schedule[id]?.source === source ? FIELD_LABELS[id] : [])).join('; ');
  const row: SheetRow<string> = {
    Number: index + 1,
    Transmitter: name,
    Type: type,
    Assignment: statusOf(proposal, environment),
    Licence: entry.licence,
    Locality: position && localityOf(position),
    Conditions: conditionsOf(proposal).join('; '),
    Filtering: entry.filtering.join('; '),
    Notes: entry.notes,
    'Not given': labelsFrom(undefined),
    'From the register': labelsFrom('register'),
    Derived: labelsFrom('derived'),
    'Transmitter verdict': verdict,
  };
  for (const id of FIELD_IDS) {
    const field = schedule[id];
    row[headingOf(id)] = field && cellOf(id, field);
    if (POWERS.includes(id)) row[unitHeadingOf(id)] = field?.unit;
  }
  return row;
}

/** A site id that is a plain number needs no guard against being taken for one. */
function cellOf(id: FieldId, { text, unit }: Field): string | number {
  return unit !== undefined || (id === 'siteId' && /^[1-9]\d{0,10}$/.test(text)) ? Number(text) : text;
}

function headingOf(id: FieldId): string {
  return UNITS[id] ? `${FIELD_LABELS[id]} (${UNITS[id]})` : FIELD_LABELS[id];
}

function unitHeadingOf(id: FieldId): string {
  return `${FIELD_LABELS[id]} unit`;
}
