# A fictional sample that passes: a nationwide service, which must cover the five mainland capitals.
format: 1
title: National alerting network
register: register
applicant:
  name: Example Alerting Ltd
  client: 9000011
service: nationwide
transmitters:
  - name: Sydney
    type: main
    frequency: 148.5625 MHz
    eirp: 500 W
    site: { latitude: -33.8200, longitude: 151.1850 }
  - name: Melbourne
    type: main
    frequency: 148.5625 MHz
    eirp: 500 W
    site: { latitude: -37.7600, longitude: 145.0100 }
  - name: Brisbane
    type: main
    frequency: 148.5625 MHz
    eirp: 500 W
    site: { latitude: -27.5200, longitude: 153.0800 }
  - name: Adelaide
    type: main
    frequency: 148.5625 MHz
    eirp: 500 W
    site: { latitude: -34.9800, longitude: 138.7080 }
  - name: Perth
    type: main
    frequency: 148.5625 MHz
    eirp: 500 W
    site: { latitude: -32.0100, longitude: 116.0600 }
