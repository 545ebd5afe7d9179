# A fictional sample that needs review: at a shared mast, three transmitters together put a product on a receiver.
format: 1
title: Toowoomba paging
register: register
applicant:
  name: Example Downs Hospital
transmitters:
  - name: Range mast
    type: main
    frequency: 148.2125 MHz
    eirp: 250 W
    site: { id: 900601 }
    antenna: { height: 26 m }
    filtering: [low-pass]
    neighbours:
      - { name: Council link, transmits: 153.2 MHz, receives: 157.8 MHz, eirp: 41 W, height: 12 m }
