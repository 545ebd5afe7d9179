interface Section {
  readonly section: string;
  readonly requirement: string;
  readonly rules?: readonly string[];
  /** The ids of open items. */
  readonly open?: readonly string[];
}

/** Every section of RALI LM 2, with what answers it. */
export const RALI_SECTIONS: readonly Section[] = [
  {
    section: '§1',
    requirement: 'Each case is decided on its merits',
    rules: ['accept-without-reason', 'unused-accept', 'relaxed-criteria'],
  },
  {
    section: '§2',
    requirement: 'The bands and systems in scope',
    rules: ['frequency-not-allocated'],
    open: ['class-licence-conditions'],
  },
  {
    section: '§3',
    requirement: 'Equipment, emission, siting and exposure requirements',
    open: ['equipment-standard', 'land-mobile-conditions', 'electromagnetic-exposure', 'transmitter-label'],
  },
  { section: '§4', requirement: 'Fifty channels of 25 kHz', rules: ['frequency-not-allocated', 'excess-bandwidth'] },
  {
    section: '§4.1',
    requirement: 'A new nationwide service covers the five mainland capitals',
    rules: ['nationwide-coverage'],
  },
  {
    section: '§4.2',
    requirement: 'Interior paging is secondary but on four channels',
    rules: ['primary-status-unavailable', 'displaces-interior'],
  },
  {
    section: '§5',
    requirement: 'Exterior services are coordinated with existing assignments',
    open: ['withheld-assignments'],
  },
  {
    section: '§5.1',
    requirement: 'Nationwide channels and their neighbours near the capitals',
    rules: ['nationwide-channel', 'nationwide-adjacent'],
  },
  {
    section: '§5.1',
    requirement: 'The weather channel, and its marine rescue station',
    rules: ['weather-channel', 'marine-rescue-licence'],
    open: ['weather-with-marine-rescue'],
  },
  {
    section: '§5.1',
    requirement: 'Exterior use of a channel where interior paging is primary',
    rules: ['interior-primary-nearby', 'missing-condition'],
  },
  { section: '§5.1', requirement: 'A reuse distance of 100 km', rules: ['reuse-distance', 'area-wide-licence'] },
  {
    section: '§5.1',
    requirement: 'No intermodulation or harmonic interference',
    rules: ['receiver-intermodulation', 'transmitter-intermodulation', 'site-intermodulation', 'harmonic'],
    open: ['shared-site-products'],
  },
  {
    section: '§5.2.1',
    requirement: 'Separation from adjacent bands, above 83 W',
    rules: ['adjacent-band-separation', 'area-wide-licence'],
    open: ['unsited-stations'],
  },
  {
    section: '§5.2.2',
    requirement: 'The same up to 83 W, by the tables of RALI LM 8',
    rules: ['adjacent-band-separation'],
    open: ['lm8-separation'],
  },
  {
    section: '§6',
    requirement: 'Assigning an interior service',
    rules: ['band-edge-channel', 'interior-nearby', 'exterior-nearby', 'area-wide-licence'],
  },
  { section: '§7, §8', requirement: 'None: they point to licensing papers, and authorise the RALI' },
  {
    section: 'App. A',
    requirement:
      'None: grade of service, reliability, protection ratio and isolation are the model, which the report states',
  },
  { section: 'App. A', requirement: 'Unwanted emissions', rules: ['unwanted-emissions'] },
  { section: 'App. A', requirement: 'The power of a main transmitter', rules: ['excess-power', 'density-mismatch'] },
  {
    section: 'App. A',
    requirement: 'Supplementary transmitters',
    rules: [
      'excess-power',
      'supplementary-without-main',
      'supplementary-outside-service-area',
      'supplementary-extends-coverage',
      'stranded-supplementary',
    ],
    open: ['supplementary-coverage'],
  },
  {
    section: 'App. A',
    requirement: 'Interior transmitters and leaky feeders',
    rules: ['excess-power', 'antenna-too-high'],
    open: ['interior-premises'],
  },
  {
    section: 'App. B',
    requirement: 'Inductive loops, from 24 to 39 kHz',
    rules: ['frequency-not-allocated', 'class-licence'],
  },
  {
    section: 'App. B',
    requirement: 'Interior paging on 27 MHz, and on 40 MHz with talkback',
    rules: ['frequency-not-allocated', 'class-licence'],
    open: ['interior-premises'],
  },
  { section: 'App. B', requirement: 'No new assignment on the three legacy channels', rules: ['legacy-channel'] },
  {
    section: 'App. B',
    requirement: 'Interior paging in the VHF band',
    rules: ['exterior-nearby'],
    open: ['interior-adjacent-services'],
  },
  {
    section: 'App. B',
    requirement: 'Exterior paging in the VHF band',
    rules: ['reuse-distance', 'interior-primary-nearby', 'displaces-interior', 'adjacent-band-separation'],
  },
  {
    section: 'App. B',
    requirement: 'Talkback on 153.8 MHz, and interior paging on UHF',
    rules: ['missing-condition', 'excess-power'],
  },
];
