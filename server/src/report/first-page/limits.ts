// What the verdict rests on: the stand-ins, what was not checked, the open items, the register and the criteria.
import type { Assessment } from '../../assessment/assessment';
import { ADJACENT_BAND, RALI_EDITION } from '../../radio/figures';
import { formatWatts } from '../../radio/format';
import { formatDate, registerLabel } from '../../register/description';
import { registerNotice } from '../../register/losses';
import { isExterior } from '../../rules/environment/proposal';
import { capitalised, counted, listed, sentence } from '../../text/phrases';
import { basesOf } from '../compose/assumptions';
import { countedPending } from '../compose/provenance';
import type { Cell, Fact } from '../model';
import { inSentence } from '../wording';
import { clipped, divided, type Matter, type Room } from './room';

export function limitsOf(matter: Matter): (room: Room) => Fact[] {
  const bases = basesOf(matter.assessment);
  const [unchecked, items] = [notChecked(matter), openItemsCell(matter)];
  return (room) => {
    const standIns = bases.map(({ basis, rules }) => {
      const titles = capitalised(listed(rules.map(({ title }) => inSentence(title))));
      return `${titles}: by ${sentence(clipped(basis, { ...room, characters: Math.max(room.characters, 170) }))}`;
    });
    const rows: Fact[] = [
      ['Coverage', ...coverageLines(matter, room)],
      [matter.assessment.environment.criteria?.file ? 'Figures used' : 'By a stand-in', ...standIns],
      ['Not checked', clipped(unchecked, { ...room, characters: 600 })],
      ['Open items', items],
    ];
    return rows.filter(([, value]) => value);
  };
}

export function sourceFacts(assessment: Assessment): Fact[] {
  const {
    environment: { register, criteria },
    sources: { today },
  } = assessment;
  const age = register && registerNotice(register, today);
  const pending = countedPending(assessment).length;
  const label = [
    register ? `${registerLabel(register.about)}.` : 'None.',
    ...(age ? [age] : []),
    ...(pending > 0
      ? [`${counted(pending, 'pending application was', 'pending applications were')} counted too.`]
      : []),
  ];
  const figures = criteria?.file
    ? `${criteria.file.name}, which sets ${counted(criteria.file.overrides.length, 'figure')}.`
    : "The tool's default figures.";
  return [
    ['Register', label.join(' ')],
    ['Criteria', criteria ? figures : 'None: the criteria file cannot be used.'],
    ['Checked', `On ${formatDate(today)}, against ${RALI_EDITION}.`],
  ];
}

function notChecked({ assessment, openItems, terrain }: Matter): string {
  const { network, criteria } = assessment.environment;
  const has = (id: string): boolean => openItems.some((item) => item.id === id);
  if (!network.proposals.some(isExterior))
    return 'RALI LM 8, intermodulation and the adjacent bands: RALI LM 2 sets those checks for exterior transmitters alone.';
  const studies = terrain ? [terrain.coverage, ...terrain.departures] : [];
  const tiles = [...new Set(studies.flatMap(({ missingTiles }) => missingTiles))];
  const hasTables = (criteria?.separationTables.length ?? 0) > 0;
  return [
    'The method of RALI LM 8 §6.5 itself, which this tool does not have.',
    ...(has('lm8-separation') && !hasTables
      ? [
          `The tables of RALI LM 8 Annex C2, which decide separation at ${formatWatts(ADJACENT_BAND.formulaAbove)} or less.`,
        ]
      : []),
    ...(terrain ? [] : ['Terrain and coverage.']),
    ...(tiles.length > 0
      ? [`The terrain of ${counted(tiles.length, 'missing tile')}, and each result that needs it.`]
      : []),
  ].join(' ');
}

function openItemsCell({ openItems }: Matter): Cell {
  const open = openItems.flatMap(({ title, settledBy }) => (settledBy ? [] : inSentence(title)));
  const confirmed = openItems.length - open.length;
  const text = [
    open.length > 0 ? `${counted(open.length, 'remains', 'remain')}: ${open.join('; ')}.` : 'None remains.',
    ...(confirmed > 0 ? [`The engineer has confirmed ${confirmed}.`] : []),
  ];
  return { text: text.join(' '), see: 'open-items' };
}

/** It brings no finding, so a reader of the verdict alone would miss a shortfall. */
function coverageLines({ terrain }: Matter, room: Room): Cell[] {
  if (!terrain) return [];
  const { transmitters, network, targetPercent, basis } = terrain.coverage;
  const mains = transmitters.filter(({ type }) => type === 'main');
  const [shown, rest] = divided(
    mains.toSorted((a, b) => (a.outdoorPercent ?? -1) - (b.outdoorPercent ?? -1)),
    room,
  );
  const short = rest.filter(({ outdoorPercent }) => outdoorPercent !== null && outdoorPercent < targetPercent).length;
  const unknown = rest.filter(({ outdoorPercent }) => outdoorPercent === null).length;
  const lines = [
    ...shown.map(({ name, summary }) => `${clipped(name, room)}: ${sentence(clipped(summary, room))}`),
    ...(rest.length > 0
      ? [
          `Of ${counted(rest.length, shown.length > 0 ? 'more main' : 'main')}, under the ${targetPercent}% target: ${short}; not checked: ${unknown}.`,
        ]
      : []),
    ...(network ? [`The network: ${sentence(clipped(network.summary, room))}`] : []),
  ];
  const estimate = `An estimate from ${basis.fictional ? 'FICTIONAL ' : ''}terrain. A shortfall brings no finding.`;
  return [...lines, { text: estimate, see: 'coverage' }];
}
