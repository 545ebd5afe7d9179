// The keys that no rule reads. They are there for the report.
import { mapField, valueField, type ValueField, type Values } from '../dialect/field';
import { parseName, parseText } from './values/text';

export interface Job {
  readonly reference?: string;
  readonly notes?: string;
  readonly preparedBy: Values<typeof PREPARED_BY>;
  readonly contact: { readonly [Key in keyof typeof CONTACT_KEYS]?: string };
  /** How each open item was settled. */
  readonly confirmed: Values<typeof CONFIRMED>;
}

export type OpenItemId = keyof typeof CONFIRMED.keys;

interface JobKeys extends Partial<Pick<Job, 'reference' | 'notes' | 'confirmed'>> {
  readonly 'prepared-by'?: Job['preparedBy'];
  readonly applicant?: Job['contact'];
}

export function readJob({ reference, notes, confirmed = {}, applicant = {}, ...values }: JobKeys): Job {
  const { contact, phone, email, address } = applicant;
  const preparedBy = values['prepared-by'] ?? {};
  return { reference, notes, preparedBy, contact: { contact, phone, email, address }, confirmed };
}

const line = (meaning: string, example: string, ...aliases: string[]): ValueField<string> =>
  valueField('text', parseName, { meaning, aliases, examples: [example], mayBeEmpty: true });

export const REFERENCE = line(
  'Your number for the job, and its revision. It is on every page of the report.',
  'J-2041 rev B',
);

export const PREPARED_BY = mapField(
  { meaning: 'The engineer who will sign the report.', guess: (name) => ({ name }) },
  {
    name: line("The engineer's name.", 'A. Example'),
    accreditation: line("The engineer's accreditation as a frequency assigner.", 'AP 0000'),
  },
);

export const CONTACT_KEYS = {
  contact: line('The person to speak to at the applicant.', 'B. Example, Facilities Manager'),
  phone: line("The applicant's telephone number.", '02 5550 0100', 'telephone'),
  email: line("The applicant's email address.", 'radio@example.org'),
  address: line("The applicant's postal address.", '1 Example Street, Orange NSW 2800'),
};

export const CONSTANCY = line(
  "How closely the transmitter holds its frequency, from the equipment's data. A certificate states it.",
  '±2.5 ppm',
  'stability',
);

export const NOTES = valueField('text', parseText, {
  meaning: 'Anything that a reader of the report should know. It is printed as typed.',
  aliases: ['note'],
  examples: ["Shares the council's mast"],
  mayBeEmpty: true,
});

const how = (subject: string, example: string): ValueField<string> =>
  valueField('text', parseText, {
    meaning: `How you confirmed ${subject}. While it is empty, the item stays open.`,
    examples: [example],
    mayBeEmpty: true,
  });

export const CONFIRMED = mapField(
  { meaning: 'The open items that you have settled, each with how. The report prints your words beside the item.' },
  {
    'equipment-standard': how('that the equipment meets its standard', "Supplier's declaration on file"),
    'electromagnetic-exposure': how('that each site meets the exposure conditions', 'Site assessment on file'),
    'land-mobile-conditions': how('the emission limits and siting requirements', 'Test report on file'),
    'class-licence-conditions': how(
      'that the conditions of the class licence are met',
      "Supplier's declaration on file",
    ),
    'transmitter-label': how('that a transmitter at a communal site will be labelled', 'In the work order'),
    'supplementary-coverage': how("that no supplementary extends its main's coverage", 'Drive test on file'),
    'interior-premises': how('that an interior service stays within its premises', 'Walk test of the boundary'),
    'weather-with-marine-rescue': how(
      'that the weather service works with its marine rescue station',
      'Letter on file',
    ),
    'lm8-separation': how('the separations of RALI LM 8 Annex C2', 'Checked against the current tables'),
    'interior-adjacent-services': how('that an interior service harms no adjacent service', 'Spectrum survey on file'),
    'shared-site-products': how('that no other product does harm at a shared site', "Site manager's study on file"),
    'unsited-stations': how('that no station without a known site is affected', 'Licensees consulted'),
    'withheld-assignments': how('that no assignment outside the extract is in conflict', 'Live register searched'),
  },
);
