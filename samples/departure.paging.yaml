# A fictional sample for review: the engineer accepts a departure from the reuse distance, and records why.
format: 1
title: Tamworth paging
register: register
applicant:
  name: Example Regional Airport
transmitters:
  - name: Control tower
    type: main
    frequency: 148.4875 MHz
    eirp: 100 W
    site:
      latitude: -31.0900
      longitude: 150.9300
    accept:
      - rule: reuse-distance
        licence: 9000201/1
        found: 92 km
        reason: A range lies between the sites, and the licensee has agreed in writing
