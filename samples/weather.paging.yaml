# A fictional sample that passes: a weather information service, run with its marine rescue station.
format: 1
title: Twofold Bay weather paging
register: register
applicant:
  name: Example Marine Rescue Inc
  client: 9000006
  marine-rescue-licence: 9000401/1
service: weather
transmitters:
  - name: Headland
    type: main
    frequency: 148.0875 MHz
    eirp: 100 W
    site: { latitude: -37.0731, longitude: 149.9094 }
