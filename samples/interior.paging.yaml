# A fictional sample that passes, with each kind of interior system.
format: 1
title: Hospital campus paging
register: register
applicant:
  name: Example Private Hospital
transmitters:
  - name: Main building
    type: interior
    frequency: 148.3375 MHz
    status: primary
    eirp: 8 W
    site: &campus { latitude: -36.7500, longitude: 144.2810 }
    antenna: { location: outdoor, height: 9 m }
  - name: Service tunnels
    type: interior
    frequency: 149.1875 MHz
    power: 40 W
    site: *campus
    antenna: { type: leaky-feeder, location: indoor }
  - name: Laundry
    type: interior
    frequency: 27.64 MHz
    eirp: 4 W
    site: *campus
  - name: Kitchens
    type: interior
    frequency: 40.68 MHz
    eirp: 4 W
    site: *campus
  - name: Aged care wing
    type: interior
    frequency: 450.325 MHz
    eirp: 2 W
    site: *campus
    conditions: [no-interference-no-protection]
  - name: Nurse call replies
    type: talkback
    frequency: 153.8 MHz
    power: 100 mW
    site: *campus
    conditions: [no-interference-no-protection]
  - name: Theatre loop
    type: inductive-loop
    frequency: 31.25 kHz
    site: *campus
