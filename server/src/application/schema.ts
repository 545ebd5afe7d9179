// The application file, declared once.
import { fieldAt, listField, mapField, valueField, wordField, type Described, type Field } from '../dialect/field';
import { FILE_LIMITS } from '../dialect/limits';
import type { Path } from '../dialect/source';
import { FORMAT_FIELD } from '../dialect/version';
import * as figures from '../radio/figures';
import { formatFrequency, formatWatts } from '../radio/format';
import { counted } from '../text/phrases';
import { ACCEPT, ACCEPT_FOR_FILE } from './accept-schema';
import { ANTENNA } from './antenna-schema';
import { COVERAGE } from './coverage-schema';
import type { Condition, Service, TransmitterType } from './model';
import { CONFIRMED, CONSTANCY, CONTACT_KEYS, NOTES, PREPARED_BY, REFERENCE } from './record-schema';
import { FILTERING, NEIGHBOURS } from './shared-site-schema';
import { SITE } from './site-schema';
import { TRANSMITTER_EXAMPLES, TRANSMITTER_FALSE_FRIENDS } from './slips';
import { parseBandwidth, parseFrequency } from './values/frequency';
import { parseBaud, parseLoss } from './values/measures';
import { parseLevel, parseOutputPower, parsePower } from './values/power';
import * as text from './values/text';

/** The field at a path of the application file. Keys may be spelt in any accepted way. */
export function schemaAt(path: Path): Field | undefined {
  return fieldAt(APPLICATION, path);
}

const POWER_UNIT = 'mW, W, kW, dBm or dBW; a bare number is W';
const CHANNEL_WIDTH = formatFrequency(figures.CHANNEL_WIDTH_HZ);
const licenceField = (meaning: string): Described => ({ meaning, examples: ['9000123/1'] });

const APPLICANT = mapField(
  { meaning: 'Who is applying for the licence.', required: true, guess: (name) => ({ name }) },
  {
    name: valueField('text', text.parseName, {
      meaning: "The applicant's name, as it will appear on the licence.",
      required: true,
      examples: ['Example Health Service'],
    }),
    client: listField(
      {
        meaning: "The applicant's ACMA client number, or a list of them. Their stations count as the applicant's own.",
        aliases: ['clients', 'client-number', 'client-no'],
        examples: ['9000001', '[9000001, 9000002]'],
      },
      valueField('client', text.parseClientNumber, { meaning: 'An ACMA client number.', examples: ['9000001'] }),
    ),
    abn: valueField('text', text.parseAbn, {
      meaning: "The Australian Business Number, which identifies the applicant's other client numbers in the register.",
      examples: ['12 345 678 901'],
    }),
    'marine-rescue-licence': valueField('licence', text.parseLicenceNumber, {
      ...licenceField('The marine rescue licence that a weather service must hold.'),
      clause: '5.1',
      aliases: ['marine-rescue-license'],
    }),
    ...CONTACT_KEYS,
  },
);

export const TRANSMITTER = mapField(
  {
    meaning: 'One transmitter for which an assignment is sought.',
    noun: 'transmitter',
    // While the type is unknown, so is whether it excuses a key.
    needs: ({ type }, given) => [
      ...(type === 'supplementary' || (type === undefined && given('main')) ? [] : ['frequency']),
      ...(type === 'inductive-loop' || (type === undefined && given('type')) || given('power') ? [] : ['eirp']),
    ],
    instead: { eirp: '"power"' },
    falseFriends: TRANSMITTER_FALSE_FRIENDS,
    examplesBy: TRANSMITTER_EXAMPLES,
  },
  {
    name: valueField('text', text.parseName, {
      meaning: 'What the transmitter is called. Each name in the file must differ.',
      required: true,
      examples: ['Mount Canobolas'],
    }),
    type: wordField<TransmitterType>(
      'a transmitter type',
      {
        main: 'An exterior transmitter that sets the service area.',
        supplementary: "An exterior transmitter that fills a gap within its main's service area.",
        interior: "A transmitter that serves the licensee's own premises.",
        talkback: "A pager's reply transmitter in an interior system.",
        'inductive-loop': 'A low-frequency loop around the premises.',
      },
      { meaning: 'The kind of transmitter, which decides the rules that apply.', required: true },
      { falseFriends: { exterior: ['main', 'supplementary'] } },
    ),
    main: valueField('reference', text.parseName, {
      meaning: "A supplementary's main transmitter: its name in this file, or its licence number if already licensed.",
      limit: `On the same frequency, and within ${figures.SERVICE_AREA_KM} km`,
      clause: 'Appendix A',
      appliesTo: ['supplementary'],
      examples: ['Mount Canobolas', '9000123/1'],
    }),
    frequency: valueField('frequency', parseFrequency, {
      meaning: 'The centre frequency. A supplementary takes that of its main when it gives none.',
      unit: 'Hz, kHz or MHz; a bare number is MHz',
      limit: `One of the ${figures.CHANNEL_COUNT} paging channels, or a frequency of Appendix B`,
      clause: '4',
      required: 'except for a supplementary',
      aliases: ['freq'],
      examples: ['148.2125 MHz'],
    }),
    eirp: valueField('power', parsePower, {
      meaning: 'The equivalent isotropically radiated power.',
      unit: POWER_UNIT,
      limit:
        `Main: ${formatWatts(figures.MAIN_EIRP_LIMIT)}, or ${formatWatts(figures.FAST_MAIN_EIRP_LIMIT)} above ` +
        `${figures.FAST_MAIN_ABOVE_BAUD} baud outside a high density area. ` +
        `Supplementary: ${formatWatts(figures.SUPPLEMENTARY_EIRP_LIMIT)}. ` +
        `Interior: ${formatWatts(figures.INTERIOR_EIRP_LIMIT)}`,
      clause: 'Appendix A',
      required: 'unless `power` is given or it is an inductive loop',
      default: '`power` + `antenna.gain` − `feeder-loss`',
      examples: ['250 W', '54 dBm'],
    }),
    power: valueField('power', parseOutputPower, {
      meaning: "The transmitter's output power, before the feeder and the antenna.",
      unit: POWER_UNIT,
      limit:
        `${formatWatts(figures.LEAKY_FEEDER_POWER_LIMIT)} into a leaky feeder; ` +
        `${formatWatts(figures.TALKBACK_VHF_POWER_LIMIT)} for talkback on ${formatFrequency(figures.TALKBACK_VHF_HZ)}`,
      clause: 'Appendices A and B',
      examples: ['25 W', '44 dBm'],
    }),
    'feeder-loss': valueField('number', parseLoss, {
      meaning: 'The loss between the transmitter and the antenna.',
      unit: 'dB',
      default: '0 dB',
      examples: ['1.5 dB'],
    }),
    baud: valueField('number', parseBaud, {
      meaning: `The signalling rate. Above ${figures.FAST_MAIN_ABOVE_BAUD} baud a main transmitter may have more power.`,
      unit: 'baud',
      clause: 'Appendix A',
      aliases: ['baud-rate'],
      examples: ['512', '1200', '2400'],
    }),
    bandwidth: valueField('number', parseBandwidth, {
      meaning: 'The channel width.',
      unit: 'Hz, kHz or MHz; a bare number is kHz',
      limit: `${CHANNEL_WIDTH} on a VHF paging channel`,
      clause: '4',
      default: CHANNEL_WIDTH,
      examples: ['25 kHz', '12.5 kHz'],
    }),
    emission: valueField('emission', text.parseEmission, {
      meaning: 'The ITU emission designator. Its first four characters give the necessary bandwidth.',
      limit: `${CHANNEL_WIDTH} on a VHF paging channel`,
      clause: '4',
      aliases: ['emission-designator'],
      examples: ['16K0F2D', '16K0F1D'],
    }),
    constancy: CONSTANCY,
    spurious: valueField('number', parseLevel, {
      meaning: 'The measured level of discrete spurious emissions.',
      unit: 'dBm',
      limit: `${figures.SPURIOUS_LIMIT_DBM} dBm`,
      clause: 'Appendix A',
      examples: ['-36 dBm'],
    }),
    noise: valueField('number', parseLevel, {
      meaning: 'The measured level of broadband noise.',
      unit: 'dBm',
      limit: `${figures.NOISE_LIMIT_DBM} dBm`,
      clause: 'Appendix A',
      examples: ['-50 dBm'],
    }),
    status: wordField(
      'a status',
      {
        primary: 'Protected from later exterior services. Only on the four interior-primary channels.',
        secondary: 'May be asked to move for an exterior service.',
      },
      {
        meaning: "An interior transmitter's status on its channel.",
        default: 'what the channel gives',
        clause: '4.2',
        appliesTo: ['interior'],
      },
    ),
    licence: valueField('licence', text.parseLicenceNumber, {
      ...licenceField("The applicant's existing licence that this entry continues or varies."),
      aliases: ['license'],
    }),
    site: SITE,
    antenna: ANTENNA,
    filtering: FILTERING,
    neighbours: NEIGHBOURS,
    conditions: listField(
      { meaning: 'The conditions that the licence will carry.', aliases: ['condition'], examples: ['[secondary]'] },
      wordField<Condition>(
        'a licence condition',
        {
          secondary: 'Needed by an exterior transmitter on an interior-primary channel.',
          'no-interference-no-protection': 'Needed on 153.8, 450.325 and 450.375 MHz.',
        },
        { meaning: 'A licence condition.', clause: '5.1 and Appendix B' },
      ),
    ),
    accept: ACCEPT,
    notes: NOTES,
  },
);

export const APPLICATION = mapField(
  { meaning: 'An application for paging assignments under RALI LM 2.' },
  {
    format: FORMAT_FIELD,
    title: valueField('text', text.parseName, {
      meaning: 'A title for the report.',
      examples: ['Orange district paging'],
    }),
    reference: REFERENCE,
    'prepared-by': PREPARED_BY,
    register: valueField('path', text.parseText, {
      meaning: 'The register to check against, relative to this file: an ACMA zip, its folder, or a snapshot.',
      default: 'the `pagingLicence.register` setting, or else the register last imported',
      examples: ['../register'],
    }),
    applicant: APPLICANT,
    service: wordField<Service>(
      'a service',
      {
        regional: 'Serves one area or several.',
        nationwide: 'Serves every mainland capital on one channel.',
        weather: `Sends marine weather on ${formatFrequency(figures.WEATHER_CHANNEL_HZ)}.`,
      },
      { meaning: 'The kind of paging service.', default: 'regional', clause: '4.1' },
    ),
    notes: NOTES,
    confirmed: CONFIRMED,
    accept: ACCEPT_FOR_FILE,
    coverage: COVERAGE,
    transmitters: listField(
      {
        meaning: 'The transmitters, each starting with a dash.',
        limit: counted(FILE_LIMITS.transmitters, 'transmitter'),
        required: true,
      },
      TRANSMITTER,
    ),
  },
);
