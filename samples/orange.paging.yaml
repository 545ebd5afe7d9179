# A fictional sample that fails: another licensee has this channel 0.5 km away.
format: 1
title: Orange district paging
register: register
applicant:
  name: Example Health Service
transmitters:
  - name: Base hospital
    type: main
    frequency: 148.9875 MHz
    eirp: 250 W
    baud: 1200
    site:
      latitude: -33.2833
      longitude: 149.1000
    antenna:
      height: 30 m
