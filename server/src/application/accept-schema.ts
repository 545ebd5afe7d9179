// `accept`, on a transmitter and at the top of the file.
import { listField, mapField, present, valueField, type Values } from '../dialect/field';
import type { Acceptance } from './model';
import { parseFound } from './values/found';
import { parseLicenceNumber, parseRuleId, parseText } from './values/text';

const ACCEPTANCE = mapField(
  { meaning: 'One departure: the rule, the reason, the licences that it covers, and what was found.' },
  {
    rule: valueField('rule', parseRuleId, {
      meaning: 'The id of the rule whose finding is accepted.',
      required: true,
      examples: ['reuse-distance'],
    }),
    licence: listField(
      {
        meaning: 'For a rule about other stations: the licence, or list of licences, that the departure covers.',
        aliases: ['license', 'licences', 'licenses'],
        examples: ['9000123/1', '[9000123/1, 9000124/1]'],
      },
      valueField('licence', parseLicenceNumber, {
        meaning: 'A licence whose stations are accepted.',
        examples: ['9000123/1'],
      }),
    ),
    found: listField(
      {
        meaning:
          'The distance, power, height or margin that you saw. The departure lapses for any station or value that is ' +
          'now worse, at the precision typed. Give one figure for all the licences, or one for each in their order.',
        default: 'the departure holds however much worse the finding becomes',
        examples: ['97 km', '510 W', '[97 km, 62.5 km]'],
      },
      valueField('text', parseFound, {
        meaning: 'A figure that you saw. The departure lapses once it is worse, at the precision typed.',
        examples: ['97 km', '510 W', '12 m', '3.5 dB'],
      }),
    ),
    reason: valueField('text', parseText, {
      meaning: 'Why the departure is justified. It is printed in the report.',
      required: 'for the departure to count',
      mayBeEmpty: true,
      examples: ['The range between the sites blocks the path'],
    }),
  },
);

export const ACCEPT = listField(
  { meaning: 'Departures from the RALI that the engineer takes responsibility for, each with its reason.' },
  ACCEPTANCE,
);

export const ACCEPT_FOR_FILE = listField(
  { meaning: 'Findings about the whole application, such as `relaxed-criteria`, that the engineer accepts.' },
  ACCEPTANCE,
);

export function readAcceptances(values: Values<typeof ACCEPT> = []): Acceptance[] {
  return values.map((each) => ({
    rule: each?.rule,
    reason: each?.reason,
    licences: present(each?.licence),
    ...(each?.found && { found: present(each.found) }),
  }));
}
