# A fictional sample that fails: with a transmitter nearby, this one would mix in a receiver 0.3 km away.
format: 1
title: Wagga Wagga paging
register: register
applicant:
  name: Example Rural Clinic
transmitters:
  - name: Clinic roof
    type: main
    frequency: 148.9875 MHz
    eirp: 500 W
    site:
      latitude: -35.1082
      longitude: 147.3598
