# A fictional sample that passes: two existing assignments continue unchanged, though neither could be granted today.
format: 1
title: Renewal of the Victorian sites
register: register
applicant:
  name: Example Messaging Pty Ltd
  client: 9000009
transmitters:
  - name: Goldfields
    type: main
    licence: 9000501/1
    frequency: 149.7875 MHz # a legacy channel
    eirp: 250 W
    site: { id: 900501 }
  - name: Ranges
    type: main
    licence: 9000502/1
    frequency: 148.8875 MHz
    eirp: 1000 W # in a high density area
    baud: 2400
    site: { id: 900502 }
