# A fictional application with every key of format 1. It stands for users' files, so it is never edited.
format: 1
title: Stored application
register: register.snapshot
applicant:
  name: Example Health Service
  client: [9000001]
  abn: 00 000 000 001
  marine-rescue-licence: 9000900/1
service: regional
transmitters:
  - name: Base
    type: main
    frequency: 148.9875 MHz
    eirp: 250 W
    baud: 1200
    bandwidth: 25 kHz
    emission: 16K0F2D
    spurious: -60 dBm
    noise: -90 dBm
    site: { name: Hospital, latitude: -33.2833, longitude: 149.1, density: low, datum: GDA94 }
    antenna: { height: 30 m, location: outdoor, type: dipole }
    accept:
      - { rule: reuse-distance, licence: 9000127/1, reason: Shielded by terrain }
  - name: Infill
    type: supplementary
    main: Base
    power: 25 W
    feeder-loss: 1.5 dB
    antenna: { gain: 2.15 dBi }
    site:
      grid: { zone: 55, easting: 700000, northing: 6310000 }
  - name: Wards
    type: interior
    frequency: 148.2125 MHz
    eirp: 5 W
    status: secondary
    licence: 9000901/1
    conditions: [secondary, no-interference-no-protection]
    site: { id: 900001 }
