# A fictional sample that fails: a receiver 0.1 km away blocks all 50 channels, so the fixes are ways out.
format: 1
title: Rockhampton paging
register: register
applicant:
  name: Example River Hospital
transmitters:
  - name: Hospital roof
    type: main
    frequency: 148.2125 MHz
    eirp: 250 W
    site: { latitude: -23.3781, longitude: 150.5136 }
