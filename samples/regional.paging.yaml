# A fictional sample that passes: a main transmitter, and a supplementary that fills a gap in its coverage.
format: 1
title: Wide Bay paging
register: register
applicant:
  name: Example Shire Council
transmitters:
  - name: Hilltop
    type: main
    frequency: 148.4125 MHz
    eirp: 800 W # allowed above 1200 baud, outside a high density area
    baud: 2400
    emission: 16K0F2D
    site:
      latitude: -24.8660
      longitude: 152.3490
      density: low
    antenna:
      height: 40 m
  - name: Valley infill
    type: supplementary
    main: Hilltop
    power: 25 W
    feeder-loss: 1.5 dB
    antenna: { gain: 2.15 dBi }
    site: { latitude: 24°59'30"S, longitude: 152°10'15"E }
